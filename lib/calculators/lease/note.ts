// A register's note to the accounts, with a column for each kind of lease.
import { range, sum } from "@/lib/core/arrays";
import { addDays, type Day } from "@/lib/finance/days";
import type { LeaseTerms } from "@/lib/finance/lease-accounting";
import { yearsOn } from "@/lib/finance/lease-position";
import { type LeaseDisclosure, YEARS_DISCLOSED } from "@/lib/finance/lease-register";
import { capitalised } from "@/lib/text/format";
import { type Cell, column, type ResultTable } from "../table";

export type DisclosureByKind = ReadonlyMap<LeaseTerms["type"], LeaseDisclosure>;

/** Its kind is left out for the column of all. */
type Line = readonly [label: string, amountOf: (leases: LeaseDisclosure, kind?: LeaseTerms["type"]) => Cell];

export function noteTables(byKind: DisclosureByKind, all: LeaseDisclosure, asOf: Day): ResultTable[] {
  const columns = [...byKind, ...(byKind.size > 1 ? [[undefined, all] as const] : [])];
  const headingOf = (kind: string | undefined): string => (kind ? capitalised(kind) : "All");
  const rowOf = ([label, amountOf]: Line): Cell[] => [
    label,
    ...columns.map(([kind, leases]) => amountOf(leases, kind)),
  ];
  const table = (title: string, lines: readonly (Line | false)[], total: Line): ResultTable => ({
    title,
    columns: [column("text", "Item"), ...columns.map(([kind]) => column("money", headingOf(kind)))],
    rows: lines.flatMap((line) => (line ? [rowOf(line)] : [])),
    total: rowOf(total),
  });
  /** A line that only one kind of lease has. */
  function only(own: LeaseTerms["type"], label: string, amountOf: (leases: LeaseDisclosure) => number): Line | false {
    const leases = byKind.get(own);
    return leases !== undefined && [label, (_, kind = own) => (kind === own ? amountOf(leases) : undefined)];
  }
  const costOf = ({ year }: LeaseDisclosure): number => year.interest + year.amortisation;
  const [opened, inYear] = [yearsOn(asOf, -1), `${addDays(yearsOn(asOf, -1), 1)} to ${asOf}`];
  return [
    table(
      `Lease liabilities at ${asOf}`,
      [
        ["Current", ({ currentLiability }) => currentLiability],
        ["Non-current", ({ year, currentLiability }) => year.liability - currentLiability],
      ],
      ["Total", ({ year }) => year.liability],
    ),
    table(
      "Roll-forward of the liabilities",
      [
        [`At ${opened}`, ({ year }) => year.openingLiability],
        ["New leases", ({ year }) => year.newLiability],
        ["Interest", ({ year }) => year.interest],
        ["Payments", ({ year }) => -year.payments],
      ],
      [`At ${asOf}`, ({ year }) => year.liability],
    ),
    table(
      "Right-of-use assets",
      [
        [`At ${opened}`, ({ year }) => year.openingAsset],
        ["New leases", ({ year }) => year.newAsset],
        ["Amortisation", ({ year }) => -year.amortisation],
      ],
      [`At ${asOf}`, ({ year }) => year.asset],
    ),
    table(
      `Lease cost, ${inYear}`,
      [
        only("operating", "Operating lease cost", costOf),
        only("finance", "Amortisation of the assets", ({ year }) => year.amortisation),
        only("finance", "Interest on the liabilities", ({ year }) => year.interest),
      ],
      ["Total", costOf],
    ),
    table(
      `Cash paid, ${inYear}`,
      [
        ["Payments on the liabilities", ({ year }) => year.payments],
        ["First payments, made at commencement", ({ year }) => year.paidAtCommencement],
      ],
      ["Total", ({ year }) => year.payments + year.paidAtCommencement],
    ),
    table(
      "Maturities, undiscounted",
      [
        ...range(1, YEARS_DISCLOSED).map((year): Line => [
          `Year to ${yearsOn(asOf, year)}`,
          ({ maturities }) => maturities[year - 1],
        ]),
        ["Thereafter", ({ maturities }) => maturities[YEARS_DISCLOSED]],
        ["Total payments", ({ maturities }) => sum(maturities)],
        ["Less interest", ({ maturities, year }) => year.liability - sum(maturities)],
      ],
      ["Lease liabilities", ({ year }) => year.liability],
    ),
    {
      title: "Weighted averages, and leases not yet begun",
      columns: [
        column("text", "Kind"),
        column("count", "Leases running"),
        column("number", "Remaining term, years"),
        column("percent", "Discount rate, %"),
        column("money", "Payments not yet begun"),
      ],
      rows: columns.map(([kind, { leases, remainingYears = null, discountRate = null, notCommenced }]) => [
        headingOf(kind),
        leases,
        remainingYears,
        discountRate,
        notCommenced,
      ]),
    },
  ];
}
