import { CALCULATORS } from "@/lib/calculators/registry";
import { calculatorOperation } from "./calculators";
import type { Operation } from "./operation";
import { RATE_LIST } from "./rate-list";
import { CURVE, MOVES, PATH, RATE } from "./rates";
import { DECADES, FEED, HISTORY, SERIES, YEARS } from "./series";
import { HEALTH, STATUS } from "./service";

export const OPERATIONS: readonly Operation[] = [
  RATE,
  CURVE,
  MOVES,
  PATH,
  RATE_LIST,
  SERIES,
  HISTORY,
  DECADES,
  YEARS,
  FEED,
  STATUS,
  HEALTH,
  ...CALCULATORS.map(calculatorOperation),
];
