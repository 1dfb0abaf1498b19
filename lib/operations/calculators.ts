import { z } from "zod";
import type { Calculator } from "@/lib/calculators/calculator";
import type { Calculation } from "@/lib/calculators/evaluate";
import type { Field } from "@/lib/calculators/form/fields";
import { calculationSchema, replyToCalculation } from "@/lib/calculators/reply";
import { calculate } from "@/lib/calculators/run";
import { calculationSheets } from "@/lib/calculators/sheets";
import { recordOf } from "@/lib/core/arrays";
import { XLSX_TYPE } from "@/lib/files/workbook/write";
import { MAX_TEXT_LENGTH } from "@/lib/parameters/text";
import type { Operation } from "./operation";

/** It only describes. The calculator's form reads the text, as it does in a browser. */
function fieldSchema({ limits, view }: Field<unknown>): z.ZodOptional<z.ZodString> {
  const words = [
    `${view.label}${view.suffix ? `, in ${view.suffix}` : ""}.`,
    view.help,
    limits?.range,
    view.initial && `Default: ${view.initial}.`,
  ];
  const bounds =
    view.control === "choice"
      ? { enum: view.choices?.map(({ value }) => value) }
      : { maxLength: limits?.maxLength ?? MAX_TEXT_LENGTH };
  return z
    .string()
    .optional()
    .meta({ description: words.filter(Boolean).join(" "), ...bounds });
}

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
