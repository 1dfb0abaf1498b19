import { remainderOf } from "@/lib/finance/rounding";
import { formatCount, formatExact, formatOperand } from "@/lib/text/format";
import type { SentencesByCode } from "@/lib/warnings/warning";
import type { Presentation, PresentContext, Provenance } from "../calculator";
import { settlementWarning } from "../market/rates";
import { column } from "../table";
import type { BillFigures, BillInputs } from "./compute";

export function present(
  { results, days, year, quote }: BillInputs & BillFigures,
  { money }: PresentContext,
): Presentation {
  const p = formatExact(results.price);
  const [d, i] = [results.discount, results.investmentRate].map(formatOperand);
  const earnedOn = (face: number): number => remainderOf(face, [(face * results.price) / 100], 2);
  const rows = [1000, 10_000, 100_000].map((face) => [face, (face * results.price) / 100, earnedOn(face)]);
  return {
    verdict: `You pay ${money(100 * results.price)} for a bill of ${money(10_000, 0)}, and earn ${money(earnedOn(10_000))} in ${formatCount(days, "day")}.`,
    workings: {
      "Discount rate": "price" in quote && `(100 − ${p}) / 100 × 360/${days} = ${d}`,
      Price: "discount" in quote && `100 × (1 − ${d} × ${days}/360) = ${p}`,
      [`Investment rate, on a ${year}-day year`]: days <= year / 2 && `(100 − ${p}) / ${p} × ${year}/${days} = ${i}`,
      "Investment rate i, which past half a year allows for one coupon":
        days > year / 2 && `${p} × (1 + (${days} − ${year}/2) × i/${year}) × (1 + i/2) = 100, so i = ${i}`,
      "Annual percentage yield": `(100 / ${p})^(365/${days}) − 1 = ${formatOperand(results.apy)}`,
    },
    tables: [
      {
        title: "What you pay and earn",
        columns: [
          column("money", "Face value", 0, "unit"),
          column("money", "You pay", 2, "unit"),
          column("money", `You earn in ${formatCount(days, "day")}`, 2, "unit"),
        ],
        rows,
      },
    ],
  };
}

export function warn({ settlement }: BillInputs, { curveDate }: Provenance): SentencesByCode {
  return { "distant-settlement": settlement && curveDate && settlementWarning(settlement, curveDate) };
}
