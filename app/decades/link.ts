import { href } from "@/lib/parameters/text";
import { describeSeries } from "@/lib/series/describe";

/** A series' decades, or the years of one. It names the market too, which the next page then keeps. */
export function decadesLink(series: string, decade?: number): string {
  const address = href("/decades", { market: describeSeries(series).market, series, decade: decade?.toString() });
  return decade === undefined ? address : `${address}#years`;
}
