import { decimalsOf } from "@/lib/text/currency-signs";
import type { Format } from "./model";

/** A spreadsheet's number format. */
export function formatCode(format: Format, currency: string, decimals?: number): string | undefined {
  const figure = (usual: number): string => `#,##${(0).toFixed(decimals ?? usual)}`;
  return {
    text: undefined,
    date: "yyyy-mm-dd",
    count: "0",
    number: figure(6),
    factor: figure(10),
    percent: `${(0).toFixed(decimals ?? 4)}%`,
    money: figure(decimalsOf(currency)),
  }[format];
}
