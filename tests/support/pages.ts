import { CALCULATORS } from "@/lib/calculators/registry";

export const CALCULATOR_PAGES = CALCULATORS.map(({ name }) => `/calculators/${name}`);
export const BROWSING_PAGES = ["/", "/rate", "/rate/list", "/curve", "/history", "/decades", "/world", "/calculators"];
/** Its state is a file and not its URL, so it has no walk. */
export const LIST_PAGE = "/calculators/lease/list";
export const STATIC_PAGES = ["/guide", "/status", "/developers"];

/** What no page may ever show. */
export const BROKEN_TEXT = /\b(NaN|Infinity|undefined|null)\b|\[object |could not be shown/;
