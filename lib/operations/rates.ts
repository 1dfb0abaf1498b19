import { answerCurve, curveQuery, curveSchema } from "@/lib/rates/curve";
import { answerMoves, movesQuery, movesSchema } from "@/lib/rates/moves";
import { answerPath, pathQuery, pathSchema } from "@/lib/rates/path";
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

export const MOVES = defineOperation({
  name: "moves",
  summary: "How a rate changed over a period, how much of that was real, and when it was last as high or as low",
  example: { term: "10y", date: "2026-10-19", period: "month" },
  input: movesQuery,
  handler: answerMoves,
  output: movesSchema,
  toJson: withSentences,
});

export const PATH = defineOperation({
  name: "path",
  summary: "The three-month forward rates that a day's curve prices for the next five years",
  example: { date: "2026-10-19" },
  input: pathQuery,
  handler: answerPath,
  output: pathSchema,
  toJson: withSentences,
  formats: {
    csv: {
      type: "text/csv",
      handler(store, query) {
        const { points, market, date, curve, compounding, warnings } = answerPath(store, query);
        const rows = points.map((point) => ({ ...point, date, curve, compounding }));
        const text = recordsToCsv(["months", "value", "date", "curve", "compounding", "extrapolated"], rows);
        return { text, warnings, fileName: `${market}-path-${date}.csv` };
      },
    },
  },
});
