import { type Benchmark, BENCHMARKS } from "@/lib/catalog/benchmarks";
import { itemAt, unique } from "@/lib/core/arrays";
import { memoize } from "@/lib/core/memoize";
import { invalid, unavailable } from "@/lib/core/refusal";
import { addBusinessDays, type Calendar } from "@/lib/finance/calendars";
import { type Day, earlierOf } from "@/lib/finance/days";
import { type AccrualDay, accrualDays, type ArrearsTerms } from "@/lib/finance/overnight";
import { formatList } from "@/lib/text/format";
import { assumed, type Form } from "../form/form";
import type { OvernightInputs } from "./compute";
import type { fields } from "./fields";
import type { OvernightData } from "./load";
import { curveProjection, flatProjection, type Projection } from "./projection";

type OvernightForm = Form<typeof fields>;
type Fixings = ReadonlyMap<Day, number>;

/** A period as far as it has run. */
interface Accrual {
  readonly whole: readonly AccrualDay[];
  readonly soFar: readonly AccrualDay[];
  readonly until: Day;
}

/** A day with a fixing is a business day, whatever the calendar says. */
function calendarWith({ holidays }: Benchmark, fixed: Fixings): Calendar {
  return memoize((year) => new Set([...holidays(year)].filter((day) => !fixed.has(day))));
}

function checkFixed({ name }: Benchmark, days: readonly AccrualDay[], fixed: Fixings, newest: Day): void {
  const missing = unique(days.flatMap(({ fixedOn }) => (fixed.has(fixedOn) ? [] : [fixedOn])));
  if (missing.length === 0) return;
  const named =
    missing.length > 6
      ? `${missing.length} business days from ${itemAt(missing, 0)} to ${itemAt(missing, -1)}`
      : formatList(missing);
  throw unavailable(
    `The store has no ${name} fixing for ${named}. A missing fixing is not a holiday, so no rate is given. Run a sync, or import them.${itemAt(missing, 0) > newest ? " Or choose a projection for the days to come." : ""}`,
  );
}

function arrearsTerms(form: OvernightForm, data: OvernightData): ArrearsTerms {
  const start = form.fill("start", () =>
    assumed(data.start, form.given("end") ? "three months earlier" : "a recent day"),
  );
  const end = form.fill("end", () => assumed(data.end, "up to three months on"));
  const { lookback, shift, lockout } = form.values("lookback", "shift", "lockout");
  return { start, end, lookback, isShifted: shift === "yes" && lookback > 0, lockout };
}

/** Until a period has ended and its last fixing is due, it accrues as far as both the fixings and today go. */
function accrualOf(terms: ArrearsTerms, calendar: Calendar, today: Day, newest: Day, looksAhead: boolean): Accrual {
  const { start, end, lookback, isShifted, lockout } = terms;
  const whole = accrualDays(terms, calendar);
  if (whole.length === 0) throw invalid("The period has no business day.", "end");
  if (lockout >= whole.length) throw invalid("The lockout must be shorter than the period.", "lockout");
  const isOpen = looksAhead || end >= addBusinessDays(today, -1, calendar);
  const loanDay = (day: Day): Day => (isShifted ? addBusinessDays(day, lookback, calendar) : day);
  const soFar = isOpen ? whole.filter(({ date, fixedOn }) => fixedOn <= newest && loanDay(date) < today) : whole;
  const next = whole[soFar.length];
  return { whole, soFar, until: soFar.length === 0 ? start : next ? loanDay(next.date) : end };
}

function projectionOf(
  form: OvernightForm,
  { curves, fixings, end }: OvernightData,
  benchmark: Benchmark,
  calendar: Calendar,
): Projection {
  const sourced = curves
    ? curveProjection(benchmark, calendar, curves, end)
    : flatProjection(benchmark, fixings.values.at(-1));
  if (curves) form.pin("curveDate", curves.valuationDay);
  return form.use(sourced);
}

export function resolve(form: OvernightForm, data: OvernightData): OvernightInputs {
  const benchmark: Benchmark = BENCHMARKS[form.value("benchmark")];
  form.useCurrencyOf(benchmark.market);
  form.hideChoices("benchmark", data.withoutFixings);
  const terms = arrearsTerms(form, data);
  const [floor, decimals] = [form.given("floor"), form.given("decimals")];
  const loan = { ...terms, ...form.values("principal", "margin", "averaging"), floor, decimals };
  const [looksAhead, { start, end }] = [form.value("project") !== "no", terms];
  form.warnings.push(...data.fixings.warnings);
  const fixed = new Map(data.fixings.values.map(({ date, value }) => [date, value]));
  const calendar = calendarWith(benchmark, fixed);
  const today = earlierOf(data.today, form.given("until"));
  const { whole, soFar, until } = accrualOf(terms, calendar, today, data.newest, looksAhead);
  if (!looksAhead && soFar.length === 0 && start >= today)
    throw invalid("Nothing has accrued yet. To look ahead, choose a projection.", "start");

  const counted = looksAhead ? whole : soFar.length > 0 ? soFar : whole.slice(0, 1);
  const isProjected = ({ fixedOn }: AccrualDay): boolean => looksAhead && fixedOn > data.newest;
  const due = counted.filter((day) => !isProjected(day));
  checkFixed(benchmark, due, fixed, data.newest);
  const projection = due.length < counted.length ? projectionOf(form, data, benchmark, calendar) : undefined;
  form.given("lastFixing");
  form.pin("start", start);
  form.pin("end", end);
  if (until < end) form.pin("until", until);
  if (until < end && looksAhead) form.pin("lastFixing", data.newest);
  form.warn({
    "period-open":
      until < end &&
      !looksAhead &&
      `The period has not ended, or its last fixings are not out. This is what has accrued up to ${until}, not the invoice for ${end}.`,
    "fixings-overdue": until < end && data.isOverdue && `Newer ${benchmark.name} fixings are overdue.`,
  });
  const days = counted.map((day) => ({
    ...day,
    fixing: fixed.get(day.fixedOn) ?? projection?.fixingOn(day.fixedOn) ?? NaN,
    isProjected: isProjected(day),
  }));
  const outlook = looksAhead ? { accruedDays: soFar.length, basis: projection?.basis } : undefined;
  return { ...loan, benchmark, credit: data.fixings.credit, until, days, outlook };
}
