// The unit of a column's figures, where they could have more than one.
import { unique } from "@/lib/core/arrays";
import { quoted } from "@/lib/core/refusal";
import type { ListColumn } from "@/lib/files/list/columns";
import { unitIn, wordsOf } from "@/lib/files/list/headings";
import type { WithQuestion } from "@/lib/files/list/question";
import { unitNamed, UNITS } from "@/lib/files/list/units";
import { PERIODS_PER_YEAR } from "@/lib/finance/compounding";
import { withoutNoise } from "@/lib/finance/units";
import { formatList } from "@/lib/text/format";
import { parseDecimal } from "@/lib/text/numbers";
import type { Field } from "../form/fields";
import { RENT_PERIODS, rentPeriodIn } from "./headings";

export const RATE_UNITS = { percent: 1, fraction: 100, bp: 0.01 } as const;
export type Frequency = keyof typeof PERIODS_PER_YEAR;

/** No register's rates, in percent, are all under 1 and as low as this. */
const LOWEST_USUAL_PERCENT = 0.2;
/** Nor are they all as high as this. */
const LOWEST_USUAL_BASIS_POINTS = 25;

export function unitsOf(name: string, { view, kind }: Field<unknown>): readonly string[] | undefined {
  if (name === "payment") return ["each", ...Object.keys(RENT_PERIODS)];
  return kind === "term" ? UNITS : view.suffix === "%" ? Object.keys(RATE_UNITS) : undefined;
}

export type UnitChoice = WithQuestion<{ unit?: string }>;

/** A cell with a percent sign or format has its own unit, so only the bare figures are in doubt. */
function rateUnit(name: string, { warnUnder = 0 }: Field<unknown>, column: ListColumn): UnitChoice {
  const words = wordsOf(column.heading).join(" ");
  if (/\p{Sc}/u.test(column.heading + column.symbols.join()) || /\bamount\b/.test(words))
    return {
      question: {
        setting: `${name}Column`,
        text: `${quoted(column.name)} holds amounts, and ${name} must be in percent.`,
      },
    };
  if (/\b(bps?|basis points)\b/.test(words)) return { unit: "bp" };
  const bare = column.sample.flatMap((cell) => (cell.includes("%") ? [] : Math.abs(parseDecimal(cell) ?? 0) || []));
  if (bare.length === 0) return {};
  const [least, most, isShare] = [Math.min(...bare), Math.max(...bare), warnUnder >= 1];
  const saysPercent = column.heading.includes("%") || /\b(percent|pct)\b/.test(words);
  const ask = (other: number): UnitChoice => ({
    question: {
      setting: `${name}Unit`,
      text: `In ${quoted(column.name)}, ${least} could be ${least}% or ${withoutNoise(other)}%.`,
    },
  });
  const floor = saysPercent ? warnUnder : Math.max(warnUnder, LOWEST_USUAL_PERCENT);
  if (warnUnder > 0 && least < floor && most < (isShare ? 2 : 1)) return ask(least * RATE_UNITS.fraction);
  if (!isShare && !saysPercent && least >= LOWEST_USUAL_BASIS_POINTS) return ask(least * RATE_UNITS.bp);
  return { unit: "percent" };
}

/** "Annual rent" is each payment only where every row pays once a year. */
function rentUnit(column: ListColumn, frequencies: readonly Frequency[]): UnitChoice {
  const ask = (text: string): UnitChoice => ({ question: { setting: "paymentUnit", text } });
  if (/\b(week\w*|wk|pw|daily|day|semi\w*|half|total|sq\w*|psf|m2)\b/.test(wordsOf(column.heading).join(" ")))
    return ask(`${quoted(column.name)} may not be the amount of each payment, nor a month's, a quarter's or a year's.`);
  const period = rentPeriodIn(column.heading);
  const others = period ? frequencies.filter((each) => PERIODS_PER_YEAR[each] !== RENT_PERIODS[period]) : [];
  if (others.length === 0) return { unit: "each" };
  return ask(
    `${quoted(column.name)} is headed as a ${period}'s rent, but ${others.length < frequencies.length ? "some " : ""}payments are ${formatList(others, "or")}. It could be the rent for a ${period}, to be shared among its payments, or the amount of each.`,
  );
}

/** For a field that is no term. `frequencies` are those at which the rows pay. */
export function chooseUnit(
  name: string,
  field: Field<unknown>,
  column: ListColumn,
  frequencies: readonly Frequency[],
): UnitChoice {
  if (name === "payment") return rentUnit(column, unique(frequencies));
  if (field.view.suffix === "%") return rateUnit(name, field, column);
  const [own, stated] = [unitNamed(field.view.suffix ?? ""), unitIn(column.heading)];
  if (own && stated !== undefined && stated !== "unknown" && stated !== own)
    return {
      question: {
        setting: `${name}Column`,
        text: `${quoted(column.name)} is in ${stated}, and ${name} must be in ${own}.`,
      },
    };
  return {};
}
