import { z } from "zod";
import { answerCalculatorList } from "@/lib/calculators/list/answer";
import { describeCalculatorReading } from "@/lib/calculators/list/describe";
import { commonOptions, parseListOptions } from "@/lib/calculators/list/options";
import { previewCalculatorList } from "@/lib/calculators/list/preview";
import { readCalculatorList } from "@/lib/calculators/list/reading";
import { calculatorListSchema, replyToList } from "@/lib/calculators/list/reply";
import { answerCalculatorAsSheets } from "@/lib/calculators/list/workbook";
import { calculatorNamed } from "@/lib/calculators/registry";
import { listOperation } from "./list-operation";

/** These only describe. The calculator decides which other parameters there are, so all are read together. */
const described = Object.entries(commonOptions.shape).map(
  ([name, schema]) =>
    [
      name,
      z
        .string()
        .optional()
        .meta(z.toJSONSchema(schema, { io: "input", target: "openapi-3.0" })),
    ] as const,
);

export const CALCULATOR_OVER_LIST = listOperation(
  {
    name: "calculators/{id}/list",
    summary:
      "A calculator's results for each row of a CSV or xlsx file, with totals by currency. FIELD=VALUE serves all rows, FIELDColumn names a field's column, and FIELDUnit gives that column's unit",
    example: { id: "lease", asOf: "2026-12-31", format: "csv" },
    input: z
      .object({ id: z.string().describe("The calculator's name."), ...Object.fromEntries(described) })
      .catchall(z.string()),
    output: calculatorListSchema,
  },
  (tables, { id, ...parameters }) => {
    const calculator = calculatorNamed(id);
    const options = parseListOptions(calculator, parameters);
    const reading = readCalculatorList(calculator, tables(), options);
    return {
      fileName: calculator.name,
      lines: describeCalculatorReading(reading),
      questions: reading.questions,
      preview: () => previewCalculatorList(reading),
      answer: (store, onProgress) => replyToList(answerCalculatorList(store, reading, { onProgress })),
      answerAsSheets(store, onProgress) {
        const { list, sheets } = answerCalculatorAsSheets(store, reading, onProgress);
        return { list: replyToList(list), sheets };
      },
    };
  },
);
