import { normalCdf } from "./normal";
import { type Rate, rate, toPercent } from "./units";

/** The New York Fed's probit: the chance of a recession in twelve months, from a month's mean 3m-10y spread. */
export function recessionProbability(spread: Rate): Rate {
  return rate(normalCdf(-0.5333 - 0.633 * toPercent(spread)));
}
