import { sum } from "@/lib/core/arrays";
import { type Day, startOfMonth } from "@/lib/finance/days";
import type { LeaseMovements } from "@/lib/finance/lease-register";
import { roundTo } from "@/lib/finance/units";
import { capitalised } from "@/lib/text/format";
import { type Cell, column, type ResultTable } from "../table";
import type { DisclosureByKind } from "./note";

/** Each entry's accounts. A debit is positive. */
type Entries = Readonly<Record<string, Readonly<Record<string, number>>>>;

function entriesOf(kind: string, month: LeaseMovements): Entries {
  const { newAsset, newLiability, paidAtCommencement, interest, amortisation, payments } = month;
  const [asset, liability] = [`${kind} right-of-use assets`, `${kind} lease liabilities`];
  const charges: Entries =
    kind === "Operating"
      ? {
          "Lease cost": {
            "Operating lease cost": interest + amortisation,
            [liability]: -interest,
            [asset]: -amortisation,
          },
        }
      : {
          Interest: { "Interest expense": interest, [liability]: -interest },
          Amortisation: { "Amortisation expense": amortisation, [asset]: -amortisation },
        };
  return {
    "New leases": {
      [asset]: newAsset,
      [liability]: -newLiability,
      "Cash: first payments": -paidAtCommencement,
      "Cash: direct costs less incentives": newLiability + paidAtCommencement - newAsset,
    },
    ...charges,
    Payments: { [liability]: payments, Cash: -payments },
  };
}

/** The entries of the reporting date's month, up to that day. */
export function journalTable(byKind: DisclosureByKind, asOf: Day, decimals: number): ResultTable {
  const lines = [...byKind].flatMap(([kind, { month }]) =>
    Object.entries(entriesOf(capitalised(kind), month)).flatMap(([entry, accounts]) =>
      Object.entries(accounts)
        .map(([account, amount]) => ({ entry: `${entry}, ${kind}`, account, amount: roundTo(amount, decimals) }))
        .filter(({ amount }) => amount !== 0)
        .sort((a, b) => Number(a.amount < 0) - Number(b.amount < 0)),
    ),
  );
  const totalOf = (sign: number): number => sum(lines.map(({ amount }) => Math.max(0, sign * amount)));
  return {
    title: `Journal entries, ${startOfMonth(asOf)} to ${asOf}`,
    columns: [column("text", "Entry"), column("text", "Account"), column("money", "Debit"), column("money", "Credit")],
    rows: lines.map(({ entry, account, amount }): Cell[] => [
      entry,
      account,
      ...(amount > 0 ? [amount] : [undefined, -amount]),
    ]),
    total: ["Total", undefined, totalOf(1), totalOf(-1)],
  };
}
