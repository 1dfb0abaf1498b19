import { BENCHMARK_IDS, BENCHMARKS } from "@/lib/catalog/benchmarks";
import { MARKETS } from "@/lib/catalog/markets";
import { recordOf } from "@/lib/core/arrays";
import * as field from "../form/fields";

export const MAX_LAG = 30;
const businessDays = (label: string, brief: string, help: string): field.Field<number> =>
  field.number(label, { min: 0, max: MAX_LAG, whole: true, initial: "0", suffix: "days", brief, help });

const PINS_PROJECTION = {
  isHidden: true,
  dependsOn: ["benchmark", "start", "end"],
  help: "A permalink sets it for a projection.",
};

export const fields = {
  benchmark: field.choice(
    "Benchmark",
    recordOf(BENCHMARK_IDS, (id) => `${BENCHMARKS[id].name}, ${MARKETS[BENCHMARKS[id].market].currency}`),
    { initial: "sofr" },
  ),
  start: field.date("Start", { isInForm: true }),
  end: field.date("End", { isInForm: true, help: "This day earns nothing." }),
  until: field.date("Accrued up to", {
    isHidden: true,
    dependsOn: ["start", "end"],
    help: "A permalink sets it for a period that is still running.",
  }),
  lastFixing: field.date("Latest fixing to use", PINS_PROJECTION),
  curveDate: field.date("Latest curve to use", PINS_PROJECTION),
  principal: field.money("Principal", field.assuming(1_000_000)),
  margin: field.percent("Margin", {
    min: -10,
    max: 100,
    initial: "0",
    help: "With any credit adjustment spread. It is not compounded.",
  }),
  project: field.choice(
    "Days to come",
    { no: "Leave them out", flat: "Project at the newest fixing", curve: "Project on the forward curve" },
    { initial: "no" },
  ),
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
