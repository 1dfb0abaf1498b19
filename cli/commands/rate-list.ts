import { RATE_LIST } from "@/lib/operations/rate-list";
import { parseParameters } from "@/lib/parameters/schemas";
import type { TextParameters } from "@/lib/parameters/text";
import { answerList } from "../answer-list";
import { flagAdvice, flagOf } from "../flags";

export function rateList(path: string, parameters: TextParameters, json: boolean, output?: string): Promise<void> {
  // A wrong flag is refused before the file is read.
  parseParameters(RATE_LIST.input, parameters);
  const command = { operation: RATE_LIST, parameters, answer: "rate", flagOf, adviceOn: flagAdvice };
  return answerList(command, path, { json, output });
}
