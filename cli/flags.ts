import { invalid, quoted } from "@/lib/core/refusal";
import type { TextParameters } from "@/lib/parameters/text";

/** The flag for a parameter: `--date-order` for `dateOrder`. */
export function flagOf(parameter: string): string {
  return `--${parameter.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function flagAdvice(parameter: string): string {
  return `Say which with ${parameter === "dateOrder" ? "--date-order dmy or --date-order mdy" : flagOf(parameter)}.`;
}

export function parsePairs(pairs: readonly string[], form = "FIELD=VALUE"): TextParameters {
  const fields = new Map<string, string>();
  for (const pair of pairs) {
    const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw invalid(`${quoted(pair)} is not ${form}.`);
    if (fields.has(name)) throw invalid(`${quoted(name)} is given twice.`);
    fields.set(name, value);
  }
  return Object.fromEntries(fields);
}
