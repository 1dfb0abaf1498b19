import { expect } from "vitest";
import { formatNumber } from "@/lib/text/format";
import { unformatted } from "@/tests/support/unformatted";

const figureIn = (html) => /[−\d.,]+/.exec(html.replace(/<span class="note.*?<\/span>|<[^>]+>/g, ""))?.[0];

/** Reads each row of the world's table and the dashboard that it links to, as they are served. Gives the rows compared. */
export async function compareWorldWithDashboards(server, query = "") {
  const rows = [
    ...(await server.page(`/world${query}`)).matchAll(/<tr><th scope="row"><a href="(\/\?[^"]+)".*?<\/tr>/g),
  ];
  for (const [row, link] of rows) {
    const [quoted, , linked, inflation, left, , , overnight] = [...row.matchAll(/<td>(.*?)<\/td>/g)].map(([, cell]) =>
      figureIn(cell),
    );
    const page = await server.page(link.replaceAll("&amp;", "&"));
    const shown = (name) => {
      const [, figure] = new RegExp(`<section aria-label="(?:${name})[^"]*".*?<a [^>]*>([^<]*)%`).exec(page) ?? [];
      return figure && formatNumber(unformatted(figure));
    };
    const dashboard = ["Nominal yield|Zero rate", "Real yield", "Inflation"].map(shown);
    expect([quoted, linked, inflation], link).toEqual(dashboard);
    // Beside a real yield, the dashboard shows neither.
    if (!linked) expect([left, overnight], link).toEqual(["Real, after", "Overnight"].map(shown));
  }
  return rows.length;
}
