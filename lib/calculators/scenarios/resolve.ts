import { optional } from "@/lib/core/refusal";
import { termOfYears } from "@/lib/finance/terms";
import type { Percent } from "@/lib/finance/units";
import { capitalised } from "@/lib/text/format";
import * as field from "../form/fields";
import type { Form } from "../form/form";
import type { MarketDay } from "../market/day";
import { curveRate } from "../market/rates";
import { type Regime, REGIMES, type ScenarioInputs } from "./compute";

function regimeFields<R extends Regime>(
  regime: R,
  rate: number,
  inflation: number,
  persistence: number,
): Record<`${R}${"Rate" | "Inflation" | "Persistence"}`, field.Field<number>> {
  return field.folded(capitalised(regime), {
    [`${regime}Rate`]: field.percent(`Rate in ${regime}`, { brief: "rate", ...field.assuming(rate) }),
    [`${regime}Inflation`]: field.percent(`Inflation in ${regime}`, {
      brief: "inflation",
      ...field.assuming(inflation),
    }),
    [`${regime}Persistence`]: field.share(`Chance that ${regime} lasts another year`, {
      brief: "lasts",
      ...field.assuming(persistence),
    }),
  }) as ReturnType<typeof regimeFields<R>>;
}

export const fields = {
  current: field.choice("The first year is in", field.labelled(REGIMES), { initial: "expansion", assumed: true }),
  horizon: field.number("Horizon", { min: 1, max: 50, whole: true, suffix: "years", initial: "10" }),
  market: field.market("Compare with"),
  ...field.DATES,
  ...regimeFields("recession", 1.5, 1, 35),
  ...regimeFields("expansion", 4, 2.3, 85),
  ...regimeFields("stagflation", 7, 7.5, 60),
};

export function resolve(form: Form<typeof fields>, day: MarketDay): ScenarioInputs {
  const { current, horizon } = form.values("current", "horizon");
  const ofEach = (name: "Rate" | "Inflation" | "Persistence"): Percent[] =>
    REGIMES.map((regime) => form.value(`${regime}${name}`));
  const market = optional(() =>
    form.use(curveRate(day, termOfYears(horizon), { kind: "zero", compounding: "annual" })),
  );
  const [nominals, inflations, persistence] = [ofEach("Rate"), ofEach("Inflation"), ofEach("Persistence")];
  return { current, horizon, nominals, inflations, persistence, market };
}
