import { euroRateSeries } from "@/lib/catalog/exchange-rates";
import { formatYears } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { chosenDay, marketOf } from "../market/day";
import { compute } from "./compute";
import { present, warn } from "./present";
import { fields, foreignMarketOf, resolve } from "./resolve";
import { loadEuroRates } from "./spot";

export default defineCalculator({
  name: "fx-forward",
  title: "Currency forward",
  question: "What forward does interest parity imply?",
  summary: "The forward exchange rate at which lending at home and lending abroad with a hedge earn the same.",
  audience: "Markets",
  keywords: ["fx", "currency", "hedge"],
  fields,
  results: {
    forward: { label: "Forward", lead: true, decimals: 5, significant: 5 },
    points: { label: "Forward points", decimals: 1, help: "In 0.0001, or 0.01 for yen." },
    hedgedYield: percentResult("Hedged foreign yield"),
  },
  affects: { spot: ["forward", "points"] },
  load(reader, form) {
    const home = chosenDay(reader, form);
    const date = form.given("foreignDate") ?? form.given("date");
    const abroad = reader.otherDay(foreignMarketOf(form, home), date);
    const euroRates = loadEuroRates(reader, home, marketOf(abroad).currency, form.given("spotDate"));
    return { home, abroad, euroRates, isUnsynced: "missing" in euroRates && !reader.extent(euroRateSeries("USD")) };
  },
  resolve,
  compute,
  warn,
  present,
  marketFigure: {
    result: "forward",
    label: ({ homeCurrency, foreignCurrency, years }) =>
      `${homeCurrency} per ${foreignCurrency} in ${formatYears(years)}`,
  },
});
