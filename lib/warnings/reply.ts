import { z } from "zod";
import { describeWarning, type Warning } from "./warning";

export const warningFields = {
  warnings: z.array(z.string()),
  warningCodes: z
    .array(z.string())
    .describe("The code of each warning, in the same order. Unlike a sentence, it never changes."),
};

/** An answer as the engine holds it, before its warnings are put into words. */
export type WithWarnings<Reply> = Omit<Reply, keyof typeof warningFields> & { readonly warnings: readonly Warning[] };

export function withSentences<Answer extends { readonly warnings: readonly Warning[] }>(
  answer: Answer,
): Omit<Answer, "warnings"> & Record<keyof typeof warningFields, string[]> {
  const { warnings } = answer;
  return { ...answer, warnings: warnings.map(describeWarning), warningCodes: warnings.map(({ code }) => code) };
}
