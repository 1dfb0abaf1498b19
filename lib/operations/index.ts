import { CALCULATORS } from "@/lib/calculators/registry";
import { CALCULATOR_OVER_LIST } from "./calculator-list";
import { CALCULATOR_LIST, calculatorOperation } from "./calculators";
import type { Operation } from "./operation";
import { RATE_LIST } from "./rate-list";
import { CURVE, MOVES, PATH, RATE } from "./rates";
import { DECADES, FEED, HISTORY, SERIES, YEARS } from "./series";
import { HEALTH, STATUS } from "./service";
import { TABLE } from "./table";

export const OPERATIONS: readonly Operation[] = [
  RATE,
  CURVE,
  MOVES,
  PATH,
  RATE_LIST,
  SERIES,
  HISTORY,
  TABLE,
  DECADES,
  YEARS,
  FEED,
  STATUS,
  HEALTH,
  CALCULATOR_LIST,
  CALCULATOR_OVER_LIST,
  ...CALCULATORS.map(calculatorOperation),
];
