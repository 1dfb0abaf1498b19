import { pickParameters, SCOPE, type TextParameters } from "@/lib/parameters/text";
import { useUrl } from "../url/use-url";

/** The market, term and date in the URL, which links carry from page to page. */
export function useScope(): TextParameters {
  return pickParameters(useUrl(), SCOPE);
}
