// A cell that opens with a quotation mark and does not close with one would swallow the rows beneath it.

function isCellEdge(character: string | undefined, delimiter: string): boolean {
  return character === undefined || character === delimiter || character === "\n";
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** Where the quoted cell that opens here closes. Nothing if it never does, or goes on after its closing mark. */
function closingOf(text: string, opening: number, delimiter: string): number | undefined {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  let after = at + 1;
  while (text[after] === " ") after += 1;
  return at >= 0 && isCellEdge(text[after], delimiter) ? at : undefined;
}

/** Two stray marks make a sound cell of several lines. It shows in that its first two are each a row like the one above. */
function swallowsRows(text: string, opening: number, closing: number, delimiter: string): boolean {
  if (!text.slice(opening, closing).includes("\n")) return false;
  const [start, end] = [text.lastIndexOf("\n", opening) + 1, endOfLine(text, opening)];
  const cellsOf = (line: string): string[] => line.replace(/"[^"]*"/g, "x").split(delimiter);
  const above = cellsOf(text.slice(text.lastIndexOf("\n", start - 2) + 1, start));
  const own = cellsOf(text.slice(start, end));
  const below = cellsOf(text.slice(end + 1, endOfLine(text, end + 1)));
  const isFigure = (cell = ""): boolean => /^\s*\d/.test(cell);
  return (
    own.length > 1 &&
    [above, below].every(({ length }) => length === own.length) &&
    own.some((cell, at) => isFigure(cell) && isFigure(below[at]))
  );
}

/** The same table, in which each such mark is part of its cell's text. */
export function withStrayQuotesAsText(text: string, delimiter: string): string {
  const pieces: string[] = [];
  let copied = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    if (!isCellEdge(text[at - 1], delimiter)) continue;
    const closing = closingOf(text, at, delimiter);
    if (closing !== undefined && !swallowsRows(text, at, closing, delimiter)) {
      at = closing;
      continue;
    }
    let end = at;
    while (!isCellEdge(text[end], delimiter)) end += 1;
    pieces.push(text.slice(copied, at), `"${text.slice(at, end).replaceAll('"', '""')}"`);
    [at, copied] = [end, end];
  }
  return pieces.join("") + text.slice(copied);
}
