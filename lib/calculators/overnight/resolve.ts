import { type Benchmark, BENCHMARK_IDS, type BenchmarkId, BENCHMARKS } from "@/lib/catalog/benchmarks";
import { MARKETS } from "@/lib/catalog/markets";
import { itemAt, recordOf, unique } from "@/lib/core/arrays";
import { memoize } from "@/lib/core/memoize";
import { invalid, type Refusal, unavailable } from "@/lib/core/refusal";
import { addBusinessDays, businessDaysBetween, type Calendar } from "@/lib/finance/calendars";
import { type Day, daysBetween } from "@/lib/finance/days";
import { accrualDays } from "@/lib/finance/overnight";
import { formatList } from "@/lib/text/format";
import * as field from "../form/fields";
import { assumed, type Form } from "../form/form";
import type { MarketReader } from "../market/day";
import type { OvernightInputs } from "./compute";

export const MAX_LAG = 30;
const businessDays = (label: string, brief: string, help: string): field.Field<number> =>
  field.number(label, { min: 0, max: MAX_LAG, whole: true, initial: "0", suffix: "days", brief, help });

export const fields = {
  benchmark: field.choice(
    "Benchmark",
    recordOf(BENCHMARK_IDS, (id) => `${BENCHMARKS[id].name}, ${MARKETS[BENCHMARKS[id].market].currency}`),
    { initial: "sofr" },
  ),
  start: field.date("Start"),
  end: field.date("End", { help: "The end day earns no interest." }),
  until: field.date("Accrued up to", {
    isHidden: true,
    dependsOn: ["start", "end"],
    help: "A permalink sets it for a period that is still running.",
  }),
  principal: field.money("Principal", field.assuming(1_000_000)),
  margin: field.percent("Margin", {
    min: -10,
    max: 100,
    initial: "0",
    help: "With any credit adjustment spread. It is not compounded.",
  }),
  ...field.folded("Lookback", {
    lookback: businessDays("Lookback", "lookback", "Each day takes the fixing of so many business days earlier."),
    shift: field.choice(
      "Observation shift",
      { no: "No", yes: "With shift" },
      { initial: "no", help: "With a shift, each fixing is weighted by the days after its own date." },
    ),
    lockout: businessDays(
      "Lockout",
      "lockout",
      'So many last business days repeat the fixing before them. A contract\'s "rate cut-off" of N days is a lockout of N − 1.',
    ),
  }),
  ...field.folded("Floor, averaging and rounding", {
    floor: field.percent("Floor", { max: 100, brief: "floor", help: "On each day's fixing, before the margin." }),
    averaging: field.choice("Averaging", { compound: "Compounded", simple: "Daily simple" }, { initial: "compound" }),
    decimals: field.number("Round the rate to", {
      min: 2,
      max: 10,
      whole: true,
      suffix: "places",
      brief: "to",
      help: "Of a percent, if the contract says so. Five is usual.",
    }),
  }),
};

export interface OvernightData {
  readonly start: Day;
  readonly end: Day;
  readonly today: Day;
  /** The newest in the store, which may lie beyond the period. */
  readonly newest: Day;
  readonly withoutFixings: readonly BenchmarkId[];
  readonly fixings: ReturnType<MarketReader["values"]>;
}

/** A day with a fixing is a business day, whatever the calendar says. */
function calendarWith({ holidays }: Benchmark, fixed: ReadonlyMap<Day, number>): Calendar {
  return memoize((year) => new Set([...holidays(year)].filter((day) => !fixed.has(day))));
}

function missingFixings(name: string, missing: readonly Day[]): Refusal {
  const named =
    missing.length > 6
      ? `${missing.length} business days from ${itemAt(missing, 0)} to ${itemAt(missing, -1)}`
      : formatList(missing);
  return unavailable(
    `The store has no ${name} fixing for ${named}. A missing fixing is not a holiday, so no rate is given. Run a sync, or import them.`,
  );
}

export function resolve(form: Form<typeof fields>, data: OvernightData): OvernightInputs {
  const benchmark: Benchmark = BENCHMARKS[form.value("benchmark")];
  form.useCurrencyOf(benchmark.market);
  form.hideChoices("benchmark", data.withoutFixings);
  const start = form.fill("start", () => assumed(data.start, "up to three months before the end"));
  const followsNewest = data.end > data.newest && daysBetween(data.newest, data.end) < 9;
  const end = form.fill("end", () =>
    assumed(data.end, followsNewest ? "the day after the newest fixing" : "three months after the start"),
  );
  const { lookback, shift, lockout } = form.values("lookback", "shift", "lockout");
  const [floor, decimals] = [form.given("floor"), form.given("decimals")];
  const terms = { ...form.values("principal", "margin", "averaging"), floor, decimals };
  form.warnings.push(...data.fixings.warnings);
  const fixed = new Map(data.fixings.values.map(({ date, value }) => [date, value]));
  const calendar = calendarWith(benchmark, fixed);
  const isShifted = shift === "yes" && lookback > 0;
  const whole = accrualDays({ start, end, lookback, isShifted, lockout }, calendar);
  if (whole.length === 0) throw invalid("The period has no business day.", "end");
  if (lockout >= whole.length) throw invalid("The lockout must be shorter than the period.", "lockout");

  // Until a period has ended and its last fixing is due, it accrues as far as both the fixings and today go.
  const stop = form.given("until") ?? data.today;
  const today = stop < data.today ? stop : data.today;
  const isOpen = end >= addBusinessDays(today, -1, calendar);
  const loanDay = (day: Day): Day => (isShifted ? addBusinessDays(day, lookback, calendar) : day);
  const soFar = isOpen ? whole.filter(({ date, fixedOn }) => fixedOn <= data.newest && loanDay(date) < today) : whole;
  const missing = unique(
    (soFar.length > 0 ? soFar : whole.slice(0, 1)).flatMap(({ fixedOn }) => (fixed.has(fixedOn) ? [] : [fixedOn])),
  );
  if (soFar.length === 0 && start >= today) throw invalid("Nothing has accrued yet.", "start");
  if (missing.length > 0) throw missingFixings(benchmark.name, missing);
  const next = whole[soFar.length];
  const until = next ? loanDay(next.date) : end;

  form.pin("start", start);
  form.pin("end", end);
  if (until < end) form.pin("until", until);
  const isOverdue = isOpen && businessDaysBetween(data.newest, data.today, calendar) > 3;
  form.warn({
    "period-open":
      until < end &&
      `The period has not ended, or its last fixings are not out. This is what has accrued up to ${until}, not the invoice for ${end}.`,
    "fixings-overdue": until < end && isOverdue && `Newer ${benchmark.name} fixings are overdue.`,
  });
  const days = soFar.map((day) => ({ ...day, fixing: fixed.get(day.fixedOn) ?? NaN }));
  return { ...terms, benchmark, credit: data.fixings.credit, start, end, until, lookback, isShifted, lockout, days };
}
