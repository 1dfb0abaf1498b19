import { invalid, quoted } from "@/lib/refusal";
import { looksLikeDate } from "@/lib/text/dates";
import { formatList } from "@/lib/text/format";
import { normalised, type Row, type Table } from "./table";

export const LIST_HEADER_WITHIN = 20;

export interface ListLayout {
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
  /** -1 where the list has no dates, so that one date serves all rows. */
  readonly dateAt: number;
  readonly termAt: number;
}

/** Patterns from the surest to the loosest. Two columns that fit equally well are not guessed between. */
function columnMatching(headings: readonly string[], patterns: readonly RegExp[], what: string, except = -1): number {
  for (const pattern of patterns) {
    const places = headings.flatMap((heading, at) =>
      at !== except && pattern.test(normalised(heading.replace(/([a-z])([A-Z])/g, "$1 $2"))) ? [at] : [],
    );
    if (places.length > 1)
      throw invalid(
        `The columns ${formatList(places.map((at) => quoted(headings[at] ?? "")))} could each be the ${what}. Name the right one "${what}".`,
      );
    if (places[0] !== undefined) return places[0];
  }
  return -1;
}

const TERM_HEADINGS = [/^term$/, /\b(term|tenor)\b/, /\b(maturity|expiry|expiration|life|years|months)\b/];

const DATE_HEADINGS = [
  /^date$/,
  /^(grant|start|commencement|valuation|trade|as of) ?date$/,
  /date\b/,
  /^(start|granted|as of|commencement|day)$/,
];

export function layoutOf({ rows }: Table): ListLayout {
  const top = rows.slice(0, LIST_HEADER_WITHIN);
  const widest = Math.max(...top.map(({ cells }) => cells.filter(Boolean).length));
  const width = Math.max(0, ...rows.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  for (const [index, { cells }] of top.entries()) {
    if (cells.some(looksLikeDate) && cells.filter(Boolean).length > 1) break;
    if (cells.filter(Boolean).length < Math.min(2, widest) || cells.some((cell) => /^\d/.test(cell))) continue;
    const termAt = columnMatching(cells, TERM_HEADINGS, "term");
    if (termAt < 0) continue;
    const headings = Array.from({ length: width }, (_, at) => cells[at] ?? "");
    return {
      headings,
      rows: rows.slice(index + 1),
      termAt,
      dateAt: columnMatching(cells, DATE_HEADINGS, "date", termAt),
    };
  }
  const first = rows[0]?.cells ?? [];
  const dateAt = first.findIndex(looksLikeDate);
  if (width !== 2 || dateAt < 0)
    throw invalid(
      'No columns named "date" and "term" were found. Add such a header row, or give just two cells a row: a date and a term.',
    );
  return { headings: dateAt === 0 ? ["date", "term"] : ["term", "date"], rows, dateAt, termAt: 1 - dateAt };
}

/** Under a heading such as "Term (months)", a bare number is in that unit. */
export function unitOf(heading: string): string {
  return (
    /\b(m(?=onths?\b|os\b|ths\b)|w(?=eeks?\b)|d(?=ays?\b))/.exec(
      normalised(heading.replace(/([a-z])([A-Z])/g, "$1 $2")),
    )?.[1] ?? ""
  );
}
