import { z } from "zod";
import type { Calculator } from "@/lib/calculators/calculator";
import { CALCULATORS } from "@/lib/calculators/registry";
import { calculationReply, replyToCalculation } from "@/lib/calculators/reply";
import { calculate } from "@/lib/calculators/run";
import { calculationSheets } from "@/lib/calculators/sheets";
import { XLSX_TYPE } from "@/lib/files/workbook/write";
import { choiceSchema, parseParameters, textSchema } from "@/lib/parameters/schemas";
import { alertQuery, answerAlerts } from "@/lib/rates/alerts";
import { answerCurve, checkFresh, curveQuery, curveReply } from "@/lib/rates/curve";
import { answerRate } from "@/lib/rates/rate";
import { rateQuery, rateReply } from "@/lib/rates/schemas";
import { availableSeries, seriesEntryReply } from "@/lib/series/available";
import { parseSeriesId } from "@/lib/series/describe";
import { answerHistory, historyQuery, historyReply } from "@/lib/series/history/answer";
import { answerDecades, answerYears, decadesReply, tableQuery, yearsReply } from "@/lib/series/periods/tables";
import { answerStatus, stateToken, statusReply } from "@/lib/series/sources/status";
import { recordsToCsv } from "@/lib/text/csv";
import { ATOM_TYPE, atomFeed } from "./atom";
import { jsonContent, type Operation, operation } from "./operation";

const noParameters = z.object({});

const DATA_OPERATIONS: readonly Operation[] = [
  operation({
    path: "/api/v1/rate",
    summary: "The rate for any term on any date, with the published figures and the steps behind it",
    example: "/api/v1/rate?term=4.89&kind=zero&compounding=continuous",
    query: rateQuery,
    reply: rateReply,
    answer: answerRate,
    other: { format: "text", write: ({ value }) => String(value) },
  }),
  operation({
    path: "/api/v1/curve",
    summary: "A day's curve at its published tenors",
    example: "/api/v1/curve?date=2026-10-19&kind=zero",
    query: curveQuery,
    reply: curveReply,
    answer: answerCurve,
    other: {
      format: "csv",
      write: ({ points, date, kind, compounding }) =>
        recordsToCsv(
          ["tenor", "years", "value", "date", "kind", "compounding", "published"],
          points.map((point) => ({ ...point, date, kind, compounding })),
        ),
      fileName: ({ market, kind, date }) => `${market}-${kind}-${date}.csv`,
    },
  }),
  operation({
    path: "/api/v1/series",
    summary: "Every series that has values",
    example: "/api/v1/series",
    query: noParameters,
    reply: z.object({ series: z.array(seriesEntryReply).readonly() }),
    answer: (store) => ({ series: availableSeries(store) }),
  }),
  operation({
    path: "/api/v1/series/{id}",
    summary: "A series' observations, oldest first, with no entry for a gap",
    example: "/api/v1/series/us-long-10y?from=2000-01&frequency=annual",
    query: historyQuery,
    reply: historyReply,
    answer: (store, query, { id, format }) =>
      answerHistory(store, parseSeriesId(id), format === "csv" ? { ...query, points: undefined } : query),
    other: {
      format: "csv",
      write: ({ observations }) =>
        recordsToCsv(
          observations[0]?.count === undefined ? ["date", "value"] : ["date", "value", "count", "partial"],
          observations,
        ),
      fileName: ({ id }) => `${id}.csv`,
    },
  }),
  operation({
    path: "/api/v1/decades",
    summary: "Each decade's mean, low, high, inflation and real rate",
    example: "/api/v1/decades?series=us-long-10y",
    query: tableQuery,
    reply: decadesReply,
    answer: answerDecades,
    other: {
      format: "csv",
      write: ({ rows }) =>
        recordsToCsv(["decade", "count", "mean", "min", "max", "inflation", "real", "partial"], rows),
      fileName: ({ series }) => `${series}-decades.csv`,
    },
  }),
  operation({
    path: "/api/v1/years",
    summary: "Each year's mean, year end, inflation and real rate",
    example: "/api/v1/years?series=us-long-10y",
    query: tableQuery,
    reply: yearsReply,
    answer: answerYears,
    other: {
      format: "csv",
      write: ({ rows }) => recordsToCsv(["year", "mean", "end", "inflation", "real", "partial", "count"], rows),
      fileName: ({ series }) => `${series}-years.csv`,
    },
  }),
  {
    path: "/api/v1/feed",
    summary: "An Atom feed of a market's new curves, or of the times that a series crossed a level or moved",
    example: "/api/v1/feed?series=us-par-10y&move=5",
    query: alertQuery,
    otherType: ATOM_TYPE,
    respond: (store, parameters, _id, address) => ({
      type: `${ATOM_TYPE}; charset=utf-8`,
      text: atomFeed(answerAlerts(store, parseParameters(alertQuery, parameters)), address, store.now),
    }),
  },
  operation({
    path: "/api/v1/status",
    summary: "Each source's newest date, last success and last error, the latest revisions, and the figures in doubt",
    example: "/api/v1/status",
    query: noParameters,
    reply: statusReply,
    answer: answerStatus,
  }),
  operation({
    path: "/api/health",
    summary: "200 once the store opens",
    example: "/api/health",
    query: z.object({
      fresh: choiceSchema(["0", "1"])
        .default("0")
        .describe("With 1, the answer is 503 while the US curve is overdue. For an uptime monitor."),
    }),
    reply: z.object({
      status: z.literal("ok"),
      state: z.string().describe("Changes when the data or a source's state does."),
    }),
    answer(store, { fresh }) {
      if (fresh === "1") checkFresh(store);
      return { status: "ok" as const, state: stateToken(store) };
    },
  }),
];

const calculatorFormat = z.object({ format: choiceSchema(["json", "xlsx"]).default("json") });

function calculatorOperation(calculator: Calculator): Operation {
  const path = `/api/v1/calculators/${calculator.name}`;
  const fields = Object.entries(calculator.fields).map(([name, { limits, view }]) => {
    const choices = view.choices?.map(({ value }) => value) ?? [];
    const schema = view.control === "choice" ? choiceSchema(choices) : textSchema(String, limits?.maxLength);
    const words = [
      `${view.label}${view.suffix ? `, in ${view.suffix}` : ""}.`,
      view.help,
      limits?.range,
      view.initial && `Default: ${view.initial}.`,
    ];
    return [name, schema.optional().describe(words.filter(Boolean).join(" "))] as const;
  });
  const results = Object.entries(calculator.results).map(
    ([name, { label }]) => [name, z.number().optional().describe(label)] as const,
  );
  return {
    path,
    summary: `${calculator.question} ${calculator.summary}`,
    example: path,
    query: z.object({ ...Object.fromEntries(fields), ...calculatorFormat.shape }),
    otherType: XLSX_TYPE,
    reply: calculationReply.extend({ results: z.object(Object.fromEntries(results)) }),
    respond(store, { format, ...parameters }) {
      const isWorkbook = parseParameters(calculatorFormat, { format }).format === "xlsx";
      const calculation = calculate(calculator, store, parameters);
      const body = jsonContent(replyToCalculation(calculation));
      return isWorkbook
        ? {
            ...body,
            type: XLSX_TYPE,
            fileName: `${calculator.name}.xlsx`,
            sheets: calculationSheets(calculator, calculation),
          }
        : body;
    },
  };
}

export const OPERATIONS: readonly Operation[] = [...DATA_OPERATIONS, ...CALCULATORS.map(calculatorOperation)];
