import { recordOf } from "@/lib/core/arrays";
import { COMPOUNDINGS } from "@/lib/finance/compounding";
import { capitalised } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { chosenDay } from "../market/day";
import { compute } from "./compute";
import { present } from "./present";
import { fields, resolve } from "./resolve";

export default defineCalculator({
  name: "convert",
  title: "Rate converter",
  question: "The same rate in another convention?",
  summary:
    "One rate under each way of compounding. All of them grow money equally fast; simple interest does so over the term alone.",
  audience: "Markets",
  keywords: ["apy", "apr", "converter", "compounding", "continuous"],
  fields,
  results: recordOf(COMPOUNDINGS, (name) =>
    percentResult(capitalised(name), { decimals: 4, lead: name === "annual" || name === "continuous" }),
  ),
  load: chosenDay,
  resolve,
  compute,
  present,
});
