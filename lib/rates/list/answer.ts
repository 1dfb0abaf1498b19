import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import { groupBy, itemAt } from "@/lib/core/arrays";
import { attempt, Refusal } from "@/lib/core/refusal";
import type { RowQuestion } from "@/lib/files/list/question";
import { type AnsweredList, checkAnswerable, type OnProgress, withAdded } from "@/lib/files/list/answered";
import { describeReading } from "@/lib/files/list/describe";
import type { ListReading } from "@/lib/files/list/reading";
import { readRows } from "@/lib/files/list/rows";
import { latestDay } from "@/lib/runtime/clock";
import type { Snapshot } from "@/lib/store/reader";
import type { CsvCell } from "@/lib/text/csv";
import { describeWarning } from "@/lib/warnings/warning";
import { findRate, type FoundRate } from "../day/answer";
import type { MarketQuotes } from "../day/curve-day";
import { quotesFor } from "../rate";
import type { ListChoices } from "../schemas";
import { forRows } from "./many-days";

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
const PROGRESS_EVERY = 2000;

export interface AnsweredRow extends FoundRate {
  /** Its place in the list, from 0. */
  readonly at: number;
}

interface ListHooks {
  readonly onProgress?: OnProgress;
  readonly onAnswer?: (row: AnsweredRow) => void;
}

function answerRow(
  quotes: MarketQuotes,
  { row: { term, warning }, at }: { row: RowQuestion; at: number },
  { kind, start, compounding, method }: ListChoices,
  { onAnswer }: ListHooks,
): Added {
  const found = findRate(quotes, { kind, start, compounding, method, term });
  onAnswer?.({ ...found, at });
  const [{ day, spec, computed }, warnings] = [found, found.warnings.map(describeWarning)];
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

/** A bad row gets its own message, and the rest are answered. */
export function answerRateList(
  store: Snapshot,
  reading: ListReading,
  choices: ListChoices,
  hooks: ListHooks = {},
): AnsweredList {
  checkAnswerable(reading);
  const parsed = readRows(reading, choices, latestDay(store.now));
  const answers = parsed.map((row): Added =>
    row instanceof Refusal ? { error: row.message } : "skipped" in row ? { warning: row.skipped } : {},
  );
  const toAnswer = parsed.flatMap((row, at) => ("term" in row ? [{ row, at }] : []));

  // Each day's curve is loaded and fitted once, however the rows are ordered.
  const reads = forRows(store, toAnswer.length);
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
  return {
    ...withAdded(reading, added, answers),
    failed: answers.filter(({ error }) => error).length,
    passed: parsed.filter((row) => "skipped" in row).length,
    reading: Object.fromEntries(describeReading(reading, choices)),
  };
}
