import { expect } from "vitest";
import { MARKET_IDS } from "@/lib/catalog/markets";
import { formatNumber } from "@/lib/text/format";
import { unformatted } from "@/tests/support/unformatted";

const textOf = (html) => html.replace(/<[^>]+>/g, "");
const figureIn = (html) => /[−\d][−–\d.,]*/.exec(textOf(html.replace(/<span class="note.*?<\/span>/g, "")))?.[0];

/** A market with old figures is folded away until it is searched for. */
async function rowOf(server, world, query, market) {
  const pattern = new RegExp(`<tr><th scope="row"><a href="(/\\?market=${market}[^"]*)".*?</tr>`);
  const searched = `/world${query}${query ? "&" : "?"}q=${market}`;
  return pattern.exec(world) ?? pattern.exec(await server.page(searched));
}

/** Reads each row of the world's table and the dashboard that it links to, as they are served. Gives the rows compared. */
export async function compareWorldWithDashboards(server, query = "") {
  const world = await server.page(`/world${query}`);
  const [head] = /<thead.*?<\/thead>/.exec(world);
  const headings = [...head.matchAll(/<th .*?<\/th>/g)].slice(1).map(([cell]) => textOf(cell));
  const rows = [];
  for (const market of MARKET_IDS) rows.push(await rowOf(server, world, query, market));
  for (const [row, link] of rows.filter(Boolean)) {
    const cells = [...row.matchAll(/<td>(.*?)<\/td>/g)].map(([, cell]) => figureIn(cell));
    const [quoted, policy, inflation, left] = ["10-year", "Policy rate", "Inflation", "After inflation"].map(
      (name) => cells[headings.findIndex((heading) => heading.startsWith(name))],
    );
    const page = await server.page(link.replaceAll("&amp;", "&"));
    const shown = (name) => {
      const [, figure] = new RegExp(`<section aria-label="(?:${name})[^"]*".*?<a [^>]*>([^<]*)%`).exec(page) ?? [];
      return figure && formatNumber(unformatted(figure));
    };
    const lead = textOf(/<div data-lead.*?<\/div>/.exec(page)?.[0] ?? "");
    const inLead = /(?:rate|target) (?:is|was) (\S+)%/.exec(lead)?.[1];
    expect([quoted, inflation], link).toEqual([shown("Nominal yield|Zero rate"), shown("Inflation")]);
    // A row whose yield is of an earlier day links to that day, and still has the policy rate of the day asked for.
    if (link.split("date=")[1] === query.split("date=")[1]) expect(policy, link).toBe(inLead);
    // Beside a real yield, the dashboard does not show it.
    if (!shown("Real yield")) expect(left, link).toEqual(shown("Real, after"));
  }
  return rows.filter(Boolean).length;
}
