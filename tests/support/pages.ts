import { CALCULATORS } from "@/lib/calculators/list";

export const CALCULATOR_PAGES = CALCULATORS.map(({ name }) => `/calculators/${name}`);
export const BROWSING_PAGES = ["/", "/rate", "/rate/list", "/curve", "/history", "/decades", "/world", "/calculators"];
export const STATIC_PAGES = ["/guide", "/status", "/developers"];

const ONE_OF_EACH_MAKE = ["us", "ea", "gb", "jp", "br", "au", "it", "cr"];
/** `EVERY_MARKET` tries all, which takes over ten minutes more. */
export const isTried = (market) => process.env.EVERY_MARKET || ONE_OF_EACH_MAKE.includes(market);

/** What no page may ever show. */
export const BROKEN_TEXT = /\b(NaN|Infinity|undefined|null)\b|\[object |could not be shown/;
