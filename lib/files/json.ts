import { sum } from "@/lib/core/arrays";
import { invalid, truncated } from "@/lib/core/refusal";
import { formatNumber } from "@/lib/text/format";
import { occurrences } from "@/lib/text/occurrences";

/** Parsed, a few bytes of JSON can take a hundred. A publisher's whole history needs about a third of this. */
const MAX_JSON_ITEMS = 300_000;

export function parseJson(text: string): unknown {
  if (sum([",", "[", "{"].map((mark) => occurrences(text, mark, MAX_JSON_ITEMS))) >= MAX_JSON_ITEMS)
    throw invalid(`The JSON is over the limit of ${formatNumber(MAX_JSON_ITEMS, 0)} items. Split it.`);
  try {
    return JSON.parse(text);
  } catch {
    throw truncated("The JSON is cut short or malformed.");
  }
}
