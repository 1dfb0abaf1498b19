import type { AnsweredList } from "@/lib/files/list/answered";

/** From the end, since our columns come after the user's, which may have the same names. */
export function columnIndex({ columns }: AnsweredList, name: string): number {
  return columns.findLastIndex((column) => column === name || column === `riskfree_${name}`);
}
