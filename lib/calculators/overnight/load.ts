import { type Benchmark, BENCHMARK_IDS, type BenchmarkId, BENCHMARKS } from "@/lib/catalog/benchmarks";
import { invalid, unavailable } from "@/lib/core/refusal";
import { addBusinessDays, businessDaysBetween, isBusinessDay } from "@/lib/finance/calendars";
import { addDays, addMonths, type Day, earlierOf } from "@/lib/finance/days";
import type { Form } from "../form/form";
import type { MarketDay, MarketReader } from "../market/day";
import { type fields, MAX_LAG } from "./fields";

const MAX_PERIOD_YEARS = 10;
const MAX_YEARS_AHEAD = 50;

export interface OvernightData {
  readonly start: Day;
  readonly end: Day;
  readonly today: Day;
  /** The newest fixing that may be used, which may lie beyond the period. */
  readonly newest: Day;
  /** The publisher should by now have put out a newer one. */
  readonly isOverdue: boolean;
  readonly withoutFixings: readonly BenchmarkId[];
  readonly fixings: ReturnType<MarketReader["values"]>;
  /** Only for a projection on the curve. */
  readonly curves?: MarketDay;
}

type OvernightForm = Form<typeof fields>;

/** The last three months. A projection opens on a period that has two of its months to come. */
function periodOf(reader: MarketReader, form: OvernightForm, benchmark: Benchmark, newest: Day): [Day, Day] {
  const [{ series, holidays }, givenStart, givenEnd] = [benchmark, form.given("start"), form.given("end")];
  if (givenStart) return [givenStart, givenEnd ?? addMonths(givenStart, 3)];
  if (givenEnd) return [addMonths(givenEnd, -3), givenEnd];
  const latestEnd = addBusinessDays(newest, 1, holidays);
  const end = form.value("project") === "no" ? latestEnd : addMonths(latestEnd, 2);
  const start = addMonths(end, -3);
  const { values } = reader.values(series, { first: start, last: latestEnd });
  const held = values.filter(({ date }) => isBusinessDay(date, holidays)).length;
  // A store that lacks some of those fixings still opens with an answer.
  return [held < businessDaysBetween(start, latestEnd, holidays) ? newest : start, end];
}

export function load(reader: MarketReader, form: OvernightForm): OvernightData {
  const benchmark: Benchmark = BENCHMARKS[form.value("benchmark")];
  const [{ series, name, market }, project] = [benchmark, form.value("project")];
  const held = reader.extent(series);
  if (!held) throw unavailable(`The store has no ${name} fixings yet. Run a sync, or import a file.`);
  const [start, end] = periodOf(reader, form, benchmark, held.last);
  if (end <= start) throw invalid("The end must come after the start.", "end");
  if (end > addMonths(start, 12 * MAX_PERIOD_YEARS))
    throw invalid(`A period runs for at most ${MAX_PERIOD_YEARS} years.`, "end");
  if (project !== "no" && end > addMonths(reader.today, 12 * MAX_YEARS_AHEAD))
    throw invalid(`A projection looks at most ${MAX_YEARS_AHEAD} years ahead.`, "end");

  // A projection from a past day rests on what was known on that day.
  const until = project === "no" ? undefined : form.given("until");
  const asOf = until && until < reader.today ? until : undefined;
  const lastKnown = project === "no" ? undefined : (form.given("lastFixing") ?? (asOf && addDays(asOf, -1)));
  const newest = earlierOf(held.last, lastKnown);
  const first = addDays(project === "no" ? start : earlierOf(start, newest), -2 * MAX_LAG);
  return {
    start,
    end,
    today: reader.today,
    newest,
    isOverdue: newest === held.last && businessDaysBetween(newest, reader.today, benchmark.holidays) > 3,
    withoutFixings: BENCHMARK_IDS.filter((id) => !reader.extent(BENCHMARKS[id].series)),
    fixings: reader.values(series, { first, last: earlierOf(end, newest) }),
    curves: project === "curve" ? reader.otherDay(market, form.given("curveDate") ?? asOf) : undefined,
  };
}
