import { invalid } from "@/lib/core/refusal";
import { outputAsJson } from "@/lib/operations/operation";
import { RATE } from "@/lib/operations/rates";
import type { TextParameters } from "@/lib/parameters/text";
import { rateName } from "@/lib/rates/day/kinds";
import type { ListChoices } from "@/lib/rates/schemas";
import { formatExact, formatNumber } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import { describeWarning } from "@/lib/warnings/warning";
import { aligned, print, printJson, say } from "../output";
import { runOperation } from "../with-store";

export type RateOptions = Partial<Record<keyof ListChoices | "file" | "output", string>> & { json?: boolean };

export async function rate(
  term: string | undefined,
  { file, output, json = false, ...choices }: RateOptions,
): Promise<void> {
  if ((term === undefined) === (file === undefined)) throw invalid("Give either a term, such as 10y, or --file.");
  const parameters: TextParameters = choices;
  if (file !== undefined) return (await import("./rate-list")).rateList(file, parameters, json, output);
  if (output !== undefined) throw invalid("--output goes with --file.");

  const answer = await runOperation(RATE, { ...parameters, term });
  if (json) return printJson(outputAsJson(RATE, answer));
  if (process.stdout.isTTY) {
    print(
      `${formatExact(answer.value)}%  ${rateName(answer)}, ${answer.compounding}, on ${answer.date}. Source: ${creditOf(answer.inputs)}.\n`,
    );
    print(aligned(answer.inputs.map(({ series, value }) => [`  ${series}`, String(value)])));
    for (const { label, formula } of answer.workings) print(`  ${label}: ${formula}`);
    const factors = answer.couponFactors?.map(({ years, rate, discountFactor }) => [
      `  ${formatExact(years)}`,
      formatNumber(rate, 6),
      formatNumber(discountFactor, 10),
    ]);
    if (factors) print(`\n${aligned([["  Coupon at, years", "Quoted, %", "Discount factor"], ...factors])}`);
  } else {
    print(String(answer.value));
  }
  answer.warnings.map(describeWarning).forEach(say);
}
