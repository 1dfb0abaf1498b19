import { useSearchParams } from "next/navigation";
import { recordOf } from "@/lib/lists";
import { type Parameters, SCOPE } from "@/lib/text/typed";

/** The market, term and date in the URL, which links carry from page to page. */
export function useScope(): Parameters {
  const search = useSearchParams();
  return recordOf(SCOPE, (name) => search.get(name) ?? undefined);
}
