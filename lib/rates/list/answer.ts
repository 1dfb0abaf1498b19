import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import { groupBy, itemAt } from "@/lib/core/arrays";
import { attempt, invalid, Refusal } from "@/lib/core/refusal";
import type { RowQuestion } from "@/lib/files/list/question";
import { describeReading, type ListReading } from "@/lib/files/list/reading";
import { readRows } from "@/lib/files/list/rows";
import { normalised } from "@/lib/files/table";
import { latestDay } from "@/lib/runtime/clock";
import type { Snapshot } from "@/lib/store/reader";
import type { CsvCell } from "@/lib/text/csv";
import { formatNumber } from "@/lib/text/format";
import { describeWarning } from "@/lib/warnings/warning";
import { locateOn } from "../day/answer";
import { type ComputedRate, computeRate, type RateSpec } from "../day/compute-rate";
import type { CurveDay, MarketQuotes } from "../day/curve-day";
import { dateWarnings, rateWarnings } from "../day/warnings";
import { quotesFor } from "../rate";
import type { ListChoices, RateList } from "../schemas";
import { forManyDays } from "./many-days";

const MAX_LIST_ROWS = 100_000;
export const MAX_LIST_BYTES = 50_000_000;
const ADDED = [
  "rate",
  "date_used",
  "years",
  "kind",
  "compounding",
  "extrapolated",
  "market_used",
  "warning",
  "error",
] as const;
type Added = Partial<Record<(typeof ADDED)[number], CsvCell>>;
const FEW_ROWS = 1000;
const PROGRESS_EVERY = 2000;

export interface AnsweredRow {
  /** Its place in the list, from 0. */
  readonly at: number;
  readonly day: CurveDay;
  readonly spec: RateSpec;
  readonly computed: ComputedRate;
}

export interface ListHooks {
  readonly onReading?: (reading: ListReading) => void;
  readonly onProgress?: (done: number, all: number) => void;
  readonly onAnswer?: (row: AnsweredRow) => void;
  readonly onDone?: (list: RateList) => void;
}

/** As `answerRate` finds it, without the workings, which take most of the time. */
function answerRow(
  quotes: MarketQuotes,
  { row: { term, warning }, at }: { row: RowQuestion; at: number },
  { kind, start, compounding, method }: ListChoices,
  { onAnswer }: ListHooks,
): Added {
  const { day, spec } = locateOn(quotes, { kind, start, compounding, method, term });
  const computed = computeRate(day, spec);
  onAnswer?.({ at, day, spec, computed });
  const warnings = [...dateWarnings(day, quotes.requested), ...rateWarnings(day, spec, computed)].map(describeWarning);
  return {
    rate: computed.value,
    date_used: day.date,
    years: spec.years,
    kind: spec.kind,
    compounding: spec.compounding,
    extrapolated: computed.extrapolated,
    market_used: quotes.market,
    warning: (warning ? [...warnings, warning] : warnings).join(" "),
  };
}

/** A bad row gets its own message, and the rest are answered. A list whose reading is ambiguous is not answered at all. */
export function answerRateList(
  store: Snapshot,
  reading: ListReading,
  choices: ListChoices,
  hooks: ListHooks = {},
): RateList {
  const { headings, body, questions } = reading;
  if (body.length > MAX_LIST_ROWS)
    throw invalid(
      `The list has ${formatNumber(body.length, 0)} rows, and the limit is ${formatNumber(MAX_LIST_ROWS, 0)}. Split it.`,
    );
  if (questions[0]) throw invalid(questions[0].text, questions[0].setting);
  const parsed = readRows(reading, choices, latestDay(store.now));
  const answers = parsed.map((row): Added =>
    row instanceof Refusal ? { error: row.message } : "skipped" in row ? { warning: row.skipped } : {},
  );
  const toAnswer = parsed.flatMap((row, at) => ("term" in row ? [{ row, at }] : []));

  // Each day's curve is loaded and fitted once, however the rows are ordered.
  const reads = toAnswer.length > FEW_ROWS ? forManyDays(store) : store;
  let done = 0;
  for (const same of groupBy(toAnswer, ({ row }) => `${row.market} ${row.date}`).values()) {
    const quotes = attempt(() => quotesFor(reads, { ...choices, ...itemAt(same, 0).row }));
    for (const { row, at } of same) {
      const answer = quotes instanceof Refusal ? quotes : attempt(() => answerRow(quotes, { row, at }, choices, hooks));
      answers[at] = answer instanceof Refusal ? { error: answer.message, market_used: row.market } : answer;
      if (++done % PROGRESS_EVERY === 0) hooks.onProgress?.(done, toAnswer.length);
    }
  }

  const hasOtherMarkets = toAnswer.some(({ row }) => row.market !== (choices.market ?? DEFAULT_MARKET));
  const added = ADDED.filter((name) => name !== "market_used" || hasOtherMarkets);
  const taken = headings.map(normalised);
  const list = {
    columns: [...headings, ...added.map((name) => (taken.includes(normalised(name)) ? `riskfree_${name}` : name))],
    rows: body.map(({ cells }, at) => [
      ...headings.map((_, column) => cells[column] ?? ""),
      ...added.map((name) => answers[at]?.[name] ?? ""),
    ]),
    failed: answers.filter(({ error }) => error).length,
    passed: parsed.filter((row) => "skipped" in row).length,
    reading: Object.fromEntries(describeReading(reading, choices)),
  };
  hooks.onDone?.(list);
  return list;
}
