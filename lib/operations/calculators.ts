import { z } from "zod";
import type { Calculator } from "@/lib/calculators/calculator";
import type { Calculation } from "@/lib/calculators/evaluate";
import type { Field } from "@/lib/calculators/form/fields";
import { CALCULATORS } from "@/lib/calculators/registry";
import { calculationSchema, replyToCalculation } from "@/lib/calculators/reply";
import { calculate } from "@/lib/calculators/run";
import { calculationSheets } from "@/lib/calculators/workbook";
import { recordOf } from "@/lib/core/arrays";
import { XLSX_TYPE } from "@/lib/files/workbook/write";
import { MAX_TEXT_LENGTH } from "@/lib/parameters/text";
import { defineOperation, type Operation } from "./operation";

function describeField({ limits, view }: Field<unknown>): { description: string; choices?: string[] } {
  const words = [
    `${view.label}${view.suffix ? `, in ${view.suffix}` : ""}.`,
    view.help,
    limits?.range,
    view.initial && `Default: ${view.initial}.`,
  ];
  const choices = view.control === "choice" ? view.choices?.map(({ value }) => value) : undefined;
  return { description: words.filter(Boolean).join(" "), choices };
}

/** It only describes. The calculator's form reads the text, as it does in a browser. */
function fieldSchema(field: Field<unknown>): z.ZodOptional<z.ZodString> {
  const { description, choices } = describeField(field);
  const bounds = choices ? { enum: choices } : { maxLength: field.limits?.maxLength ?? MAX_TEXT_LENGTH };
  return z
    .string()
    .optional()
    .meta({ description, ...bounds });
}

export const CALCULATOR_LIST = defineOperation({
  name: "calculators",
  summary: "Every calculator, with the question that it answers, its fields and its results",
  input: z.object({}),
  handler: () => ({
    calculators: CALCULATORS.map(({ name, question, summary, fields, results }) => ({
      name,
      question,
      summary,
      fields: Object.entries(fields).map(([key, field]) => ({ name: key, ...describeField(field) })),
      results: Object.entries(results).map(([key, { label }]) => ({ name: key, description: label })),
    })),
  }),
  output: z.object({
    calculators: z.array(
      z.object({
        name: z.string(),
        question: z.string(),
        summary: z.string(),
        fields: z.array(
          z.object({ name: z.string(), description: z.string(), choices: z.array(z.string()).optional() }),
        ),
        results: z.array(z.object({ name: z.string(), description: z.string() })),
      }),
    ),
  }),
});

export function calculatorOperation(
  calculator: Calculator,
): Operation<z.ZodObject<Record<string, ReturnType<typeof fieldSchema>>>, Calculation> {
  const { name, question, summary, fields, results } = calculator;
  const resultFields = recordOf(Object.keys(results), (result) =>
    z
      .number()
      .optional()
      .describe(results[result]?.label ?? ""),
  );
  return {
    name: `calculators/${name}`,
    summary: `${question} ${summary}`,
    input: z.object(Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, fieldSchema(field)]))),
    handler: (store, parameters) => calculate(calculator, store, parameters),
    output: calculationSchema.extend({ results: z.object(resultFields) }),
    toJson: replyToCalculation,
    formats: {
      xlsx: {
        type: XLSX_TYPE,
        handler(store, parameters) {
          const sheets = calculationSheets(calculator, calculate(calculator, store, parameters));
          return { sheets, text: JSON.stringify(sheets), fileName: `${name}.xlsx` };
        },
      },
    },
  };
}
