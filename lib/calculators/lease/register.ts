import { groupBy, itemAt, unique } from "@/lib/core/arrays";
import { quoted } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { combined, disclosureOf, type LeaseDisclosure } from "@/lib/finance/lease-register";
import { formatCount } from "@/lib/text/format";
import type { ListRules } from "../list/list-rules";
import type { LeaseFigures, LeaseInputs } from "./compute";
import { journalTable } from "./journal";
import { type DisclosureByKind, noteTables } from "./note";
import { PAID_IN_ARREARS } from "./present";

interface RegisteredLease extends Pick<LeaseInputs, "type" | "asOf" | "start" | "months" | "isInAdvance"> {
  readonly disclosure?: LeaseDisclosure;
}

const AT_REPORTING_DATE = ["liabilityAsOf", "currentLiability", "assetAsOf"];
const LEFT_OUT =
  "Modifications, impairment and variable rent are left out: each lease runs as its row has it, from start to end.";

function reportingDates(leases: readonly RegisteredLease[]): (Day | undefined)[] {
  return unique(leases.map(({ asOf }) => asOf));
}

export const leaseRegister: ListRules<LeaseInputs & LeaseFigures, RegisteredLease> = {
  needsWith: { asOf: "date" },
  totals: [...AT_REPORTING_DATE, "liability", "asset"],
  labels: { liability: "Liabilities, each at its commencement", asset: "Assets, each at its commencement" },
  leading: ["liabilityAsOf", "assetAsOf"],
  summaryTotals: AT_REPORTING_DATE,
  cues: { type: /\b(financ(e|ing)|capital) leases?\b|^finance\??$|ifrs ?16/i, timing: /arrears/i },
  cautions: [
    {
      heading: /(escalat|increase|review|uplift).*(freq|every|interval|period)/i,
      cell: /^(?!annual|yearly|1$|12$)/i,
      says: "rent is taken to rise each year",
    },
    {
      heading: /status/i,
      cell: /terminat|cancel|surrender|modif|amend|impair/i,
      says: "the lease is taken to run unchanged",
    },
    { heading: /rent (commencement|start)/i, says: "rent is taken from the commencement, less any rent-free months" },
    {
      heading:
        /prepaid|prepayment|purchase option|residual|guarantee|renew|extension|variable|restoration|dilapidation/i,
      says: "that is left out",
    },
  ],
  warn: ({ spread, escalation }, { rate = "", payment = "" }) => [
    spread > 0 &&
      /discount|interest|ibr|borrowing/i.test(rate) &&
      `The spread is added to any rate in ${quoted(rate)}, which may hold one already.`,
    escalation !== 0 &&
      /current|passing|today/i.test(payment) &&
      `${quoted(payment)} is taken as the first year's rent, which then rises.`,
  ],
  summary: {
    title: "Note and journal",
    partOf: ({ type, asOf, start, months, isInAdvance, booked, results }) => ({
      type,
      asOf,
      start,
      months,
      isInAdvance,
      disclosure: asOf ? disclosureOf(booked, results.discountRate, asOf) : undefined,
    }),
    appliesTo: (leases) => reportingDates(leases).length === 1 && itemAt(leases, 0).asOf !== undefined,
    of(leases, decimals) {
      const { asOf = "" } = itemAt(leases, 0);
      const inAll = (some: readonly RegisteredLease[]): LeaseDisclosure =>
        combined(
          some.flatMap(({ disclosure }) => disclosure ?? []),
          decimals,
        );
      const kinds = [...groupBy(leases, ({ type }) => type)].sort(([a]) => (a === "operating" ? -1 : 1));
      const byKind: DisclosureByKind = new Map(kinds.map(([type, some]) => [type, inAll(some)]));
      const all = combined([...byKind.values()], decimals);
      return {
        details: { asOf, note: { ...Object.fromEntries(byKind), all } },
        tables: [...noteTables(byKind, all, asOf), journalTable(byKind, asOf, decimals)],
      };
    },
    notes(leases) {
      const [asOf, ...others] = reportingDates(leases);
      if (others.length > 0)
        return [
          "The rows have different reporting dates, so their balances are not added, and there is no note.",
          LEFT_OUT,
        ];
      if (!asOf) return ["For the balances, the note and the journal entries, give a reporting date (asOf).", LEFT_OUT];
      const later = leases.filter(({ start }) => start > asOf).length;
      const short = leases.filter(({ months }) => months <= 12).length;
      return [
        LEFT_OUT,
        leases.some(({ isInAdvance }) => !isInAdvance) && PAID_IN_ARREARS,
        later > 0 && `The balances leave out ${formatCount(later, "lease")} that had not begun by ${asOf}.`,
        short > 0 &&
          `They include ${formatCount(short, "lease")} of twelve months or less. To elect the short-term exemption, take those out of the list.`,
      ];
    },
  },
};
