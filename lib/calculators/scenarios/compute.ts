import { realRate } from "@/lib/finance/inflation";
import { expectation, regimeChances } from "@/lib/finance/regimes";
import { termOfYears } from "@/lib/finance/terms";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { itemAt, mean } from "@/lib/core/arrays";
import { optional } from "@/lib/core/refusal";
import { capitalised } from "@/lib/text/format";
import { computing } from "../calculator";
import {
  assuming,
  choiceField,
  DAY_FIELDS,
  type Field,
  folded,
  labelled,
  marketField,
  numberField,
  percentField,
  shareField,
} from "../form/fields";
import { curveRate, type MarketDay } from "../market/rates";

export const REGIMES = ["recession", "expansion", "stagflation"] as const;
type Regime = (typeof REGIMES)[number];

function regimeFields<R extends Regime>(
  regime: R,
  rate: number,
  inflation: number,
  persistence: number,
): Record<`${R}${"Rate" | "Inflation" | "Persistence"}`, Field<number>> {
  return folded(capitalised(regime), {
    [`${regime}Rate`]: percentField(`Rate in ${regime}`, { brief: "rate", ...assuming(rate) }),
    [`${regime}Inflation`]: percentField(`Inflation in ${regime}`, { brief: "inflation", ...assuming(inflation) }),
    [`${regime}Persistence`]: shareField(`Chance that ${regime} lasts another year`, {
      brief: "lasts",
      ...assuming(persistence),
    }),
  }) as ReturnType<typeof regimeFields<R>>;
}

export const fields = {
  current: choiceField("The first year is in", labelled(REGIMES), { initial: "expansion", assumed: true }),
  horizon: numberField("Horizon", { min: 1, max: 50, whole: true }, { suffix: "years", initial: "10" }),
  market: marketField("Compare with"),
  ...DAY_FIELDS,
  ...regimeFields("recession", 1.5, 1, 35),
  ...regimeFields("expansion", 4, 2.3, 85),
  ...regimeFields("stagflation", 7, 7.5, 60),
};

export function meanOver(years: readonly (readonly number[])[], rates: readonly number[]): number {
  return mean(years.map((chances) => expectation(chances, rates)));
}

export const compute = computing(fields, (form, day: MarketDay) => {
  const { current, horizon } = form.values("current", "horizon");
  const nominals = REGIMES.map((regime) => form.value(`${regime}Rate`));
  const reals = REGIMES.map((regime, index) =>
    toPercent(realRate(fromPercent(itemAt(nominals, index)), fromPercent(form.value(`${regime}Inflation`)))),
  );
  const persistence = REGIMES.map((regime) => form.value(`${regime}Persistence`));
  const paths = REGIMES.map((_, from) => regimeChances(persistence.map(fromPercent), from, horizon));
  const path = itemAt(paths, REGIMES.indexOf(current));
  const fromEachStart = (rates: readonly number[]): number[] => paths.map((years) => meanOver(years, rates));
  const results = {
    nominal: meanOver(path, nominals),
    real: meanOver(path, reals),
    nominalLow: Math.min(...fromEachStart(nominals)),
    nominalHigh: Math.max(...fromEachStart(nominals)),
    realLow: Math.min(...fromEachStart(reals)),
    realHigh: Math.max(...fromEachStart(reals)),
  };
  const market = optional(() =>
    form.use(curveRate(day, termOfYears(horizon), { kind: "zero", compounding: "annual" })),
  );
  return { results, horizon, nominals, reals, persistence, path, market };
});
export type Figures = ReturnType<typeof compute>;
