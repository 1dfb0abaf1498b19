import { type Parameters, pickParameters, SCOPE } from "@/lib/parameters/text";
import { useUrl } from "../url/use-url";

/** The market, term and date in the URL, which links carry from page to page. */
export function useScope(): Parameters {
  return pickParameters(useUrl(), SCOPE);
}
