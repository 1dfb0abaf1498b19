import { invalid, quoted } from "@/lib/core/refusal";
import { formatList } from "@/lib/text/format";
import { halfWidth } from "@/lib/text/width";

/** Questions arrive as text, whether from a URL, a form or the command line. */
export type TextParameters = Readonly<Record<string, string | undefined>>;

export function checkNames(parameters: TextParameters, known: readonly string[]): void {
  const unknown = Object.keys(parameters).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw invalid(
    `${quoted(unknown)} is not a parameter here.${known.length > 0 ? ` Use ${formatList(known, "or")}.` : ""}`,
  );
}

/** Pages ignore parameters that are not theirs, such as those that mail programs add to links. */
export function pickParameters(parameters: TextParameters, names: readonly string[]): TextParameters {
  return Object.fromEntries(Object.entries(parameters).filter(([name]) => names.includes(name)));
}

export const MAX_TEXT_LENGTH = 60;

export function cleaned(text: string, longest = MAX_TEXT_LENGTH): string {
  if (text.length > longest) throw invalid(`It is over the limit of ${longest} characters.`);
  return halfWidth(text).trim();
}

export function notOneOf(choices: readonly string[], text: string): string {
  return `${quoted(text)} is not one of ${formatList(choices, "or")}.`;
}

export function href(path: string, state: TextParameters): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(state)) if (value) query.append(name, value);
  const text = query.toString();
  return text ? `${path}?${text.replaceAll("%2C", ",")}` : path;
}

/** The parameters that follow a user from page to page. */
export const SCOPE = ["market", "term", "date"] as const;
