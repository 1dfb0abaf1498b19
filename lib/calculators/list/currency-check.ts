import { memoize } from "@/lib/core/memoize";
import { invalid, quoted } from "@/lib/core/refusal";
import { currencyOfAmount, currencyOfCell, mentionsIn, withDigitsAlike } from "@/lib/files/currencies";
import { cellText, isBareNumber } from "@/lib/files/list/columns";
import type { Row } from "@/lib/files/table";
import { isWrittenWith } from "@/lib/text/currency-signs";
import type { Sentence } from "@/lib/warnings/warning";
import type { CalculatorReading } from "./reading";

/**
 * Refuses a row whose amounts are not in the currency that it is answered in, since it would be added to that total.
 * A heading or a number format covers a whole column, and may be left over, so those only warn.
 */
export function currencyChecker({
  calculator,
  columnOf,
  market,
}: CalculatorReading): (row: Row, currency: string) => Sentence {
  const amounts = [...columnOf].flatMap(([name, column]) =>
    calculator.fields[name]?.view.money
      ? { name, column, headed: mentionsIn(column.heading).map((each) => each.currency) }
      : [],
  );
  const [ofAmount, ofCell] = [memoize((cell) => currencyOfAmount(cell)), memoize((cell) => currencyOfCell(cell))];
  return (row, currency) => {
    const isForeign = (other?: string): boolean =>
      other !== undefined && other !== currency && !isWrittenWith(currency, other);
    const stated = market && ofCell(withDigitsAlike(cellText(row, market)));
    if (stated && isForeign(stated)) throw invalid(`The row is in ${stated}, but would be answered in ${currency}.`);
    const warnings = amounts.map(({ name, column, headed }) => {
      const [cell, symbol] = [cellText(row, column), row.symbols?.[column.at]];
      const written = isBareNumber(cell) ? undefined : ofAmount(withDigitsAlike(cell));
      if (isForeign(written)) throw invalid(`${quoted(cell)} is not in ${currency}, the row's currency.`, name);
      const other = [
        symbol ? ofAmount(`${symbol} 0000`) : undefined,
        headed.every(isForeign) ? headed[0] : undefined,
      ].find(isForeign);
      return cell !== "" && other && `${quoted(column.name)} is marked as ${other}, but is taken as ${currency}.`;
    });
    return warnings.find(Boolean) ?? (stated === "$" && `Its "$" is taken as ${currency}.`);
  };
}
