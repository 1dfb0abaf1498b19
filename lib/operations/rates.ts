import { answerCurve, curveQuery, curveSchema } from "@/lib/rates/curve";
import { answerRate } from "@/lib/rates/rate";
import { rateQuery, rateSchema } from "@/lib/rates/schemas";
import { recordsToCsv } from "@/lib/text/csv";
import { withSentences } from "@/lib/warnings/reply";
import { defineOperation } from "./operation";

export const RATE = defineOperation({
  name: "rate",
  summary: "The rate for any term on any date, with the published figures and the steps behind it",
  example: { term: "4.89", kind: "zero", compounding: "continuous" },
  input: rateQuery,
  handler: answerRate,
  output: rateSchema,
  toJson: withSentences,
  formats: {
    text: {
      type: "text/plain",
      handler(store, query) {
        const { value, warnings } = answerRate(store, query);
        return { text: String(value), warnings };
      },
    },
  },
});

export const CURVE = defineOperation({
  name: "curve",
  summary: "A day's curve at its published tenors",
  example: { date: "2026-10-19", kind: "zero" },
  input: curveQuery,
  handler: answerCurve,
  output: curveSchema,
  toJson: withSentences,
  formats: {
    csv: {
      type: "text/csv",
      handler(store, query) {
        const { points, market, date, kind, compounding, warnings } = answerCurve(store, query);
        const rows = points.map((point) => ({ ...point, date, kind, compounding }));
        const text = recordsToCsv(["tenor", "years", "value", "date", "kind", "compounding", "published"], rows);
        return { text, warnings, fileName: `${market}-${kind}-${date}.csv` };
      },
    },
  },
});
