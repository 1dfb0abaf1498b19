import { BENCHMARK_IDS, BENCHMARKS } from "@/lib/catalog/benchmarks";
import { invalid, unavailable } from "@/lib/core/refusal";
import { addBusinessDays, businessDaysBetween, isBusinessDay } from "@/lib/finance/calendars";
import { addDays, addMonths } from "@/lib/finance/days";
import { defineCalculator, moneyResult, percentResult } from "../calculator";
import { compute } from "./compute";
import { present } from "./present";
import { fields, MAX_LAG, type OvernightData, resolve } from "./resolve";

const MAX_PERIOD_YEARS = 10;

export default defineCalculator({
  name: "overnight",
  title: "Overnight loan interest",
  question: "Is the bank's SOFR invoice right?",
  summary:
    "An overnight rate compounded in arrears over an interest period, day by day, with the loan's lookback, floor and margin.",
  audience: "Accounting",
  keywords: ["arrears", "invoice", "loan"],
  fields,
  results: {
    rate: percentResult("Rate, before the margin", { lead: true, decimals: 5, tone: "nominal" }),
    interest: moneyResult("Interest, in all", { lead: true }),
    allInRate: percentResult("Rate with the margin", { decimals: 5 }),
    days: { label: "Days", decimals: 0 },
  },
  affects: { principal: ["interest"] },
  load(reader, form): OvernightData {
    const { series, name, holidays } = BENCHMARKS[form.value("benchmark")];
    const [givenStart, givenEnd, held] = [form.given("start"), form.given("end"), reader.extent(series)];
    if (!held) throw unavailable(`The store has no ${name} fixings yet. Run a sync, or import a file.`);
    const latestEnd = addBusinessDays(held.last, 1, holidays);
    const end = givenEnd ?? (givenStart ? addMonths(givenStart, 3) : latestEnd);
    // A store that lacks some of the last three months' fixings still opens with an answer.
    const usualStart = addMonths(end, -3);
    const hasGap = (): boolean =>
      reader.values(series, { first: usualStart, last: end }).values.filter(({ date }) => isBusinessDay(date, holidays))
        .length < businessDaysBetween(usualStart, end, holidays);
    const start = givenStart ?? (!givenEnd && hasGap() ? held.last : usualStart);
    if (end <= start) throw invalid("The end must come after the start.", "end");
    if (end > addMonths(start, 12 * MAX_PERIOD_YEARS))
      throw invalid(`A period runs for at most ${MAX_PERIOD_YEARS} years.`, "end");
    return {
      start,
      end,
      today: reader.today,
      newest: held.last,
      withoutFixings: BENCHMARK_IDS.filter((id) => !reader.extent(BENCHMARKS[id].series)),
      fixings: reader.values(series, { first: addDays(start, -2 * MAX_LAG), last: end }),
    };
  },
  resolve,
  compute,
  present,
});
