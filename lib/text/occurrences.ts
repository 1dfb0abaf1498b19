/** Counts no further than `limit`, and allocates nothing, so that an oversized text is cheap to refuse. */
export function occurrences(text: string, character: string, limit: number): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count < limit; at = text.indexOf(character, at + 1)) count += 1;
  return count;
}
