import { tenorSeries } from "@/lib/catalog/tenors";
import { namedRows, strictDateReader } from "@/lib/files/long-table";
import { cellValue, type Layouts, Reading, type TableLayout } from "@/lib/files/reading";
import { normalised } from "@/lib/files/table";
import type { Day } from "@/lib/finance/days";
import { isOutside, onStraightLine, type Quote } from "@/lib/finance/quotes";
import { yearsBetween } from "@/lib/finance/terms";
import { fromPercent, roundTo, toPercent } from "@/lib/finance/units";
import type { Formats } from "../publisher";
import { tableReply } from "../replies";

const FILE =
  "https://www.tesourotransparente.gov.br/ckan/dataset/df56aa42-484a-4a59-8184-7676580c81e3/resource/796d2059-14e9-44e3-80c9-2d9e30b405c1/download/precotaxatesourodireto.csv";
const ZERO_COUPON = "tesouro prefixado";
const WITH_COUPONS = "tesouro prefixado com juros semestrais";
const TENORS = [1, 2, 3, 5, 7, 10];
const HEADINGS = {
  type: /^tipo ?t[ií]tulo$/,
  maturity: /^data ?vencimento$/,
  date: /^data ?base$/,
  buy: /^taxa ?compra/,
  sell: /^taxa ?venda/,
};

export const tesouroTable: TableLayout = {
  name: "Tesouro Direto quotes",
  read(table, options) {
    const rows = namedRows(table, HEADINGS);
    if (!rows) return undefined;
    const written = [...new Set(rows.flatMap(({ date, maturity }) => [date, maturity]))];
    const readDate = strictDateReader(written, { ...options, latestYear: 2099 });
    const reading = new Reading();
    const days = new Map<Day, { line: number; bonds: Map<Day, Quote> }>();

    for (const row of rows) {
      const type = normalised(row.type);
      const [buy, sell] =
        type === ZERO_COUPON || type === WITH_COUPONS
          ? [row.buy, row.sell].map((cell) => cellValue(cell, () => `Row ${row.line}`))
          : [];
      // A side that is not on offer is written 0,00, which no fixed-rate bond in Brazil has yielded.
      if (!buy || !sell) {
        reading.skip("not a fixed-rate bond with both quotes", row.line);
        continue;
      }
      const [date, maturity] = [readDate(row.date, row), readDate(row.maturity, row)];
      const day = days.get(date) ?? { line: row.line, bonds: new Map<Day, Quote>() };
      days.set(date, day);
      if (type === ZERO_COUPON || !day.bonds.has(maturity)) {
        day.bonds.set(maturity, {
          years: yearsBetween(date, maturity),
          rate: fromPercent((buy + sell) / 2),
        });
      }
    }

    for (const [date, { line, bonds }] of days) {
      const quotes = [...bonds.values()].sort((a, b) => a.years - b.years);
      for (const years of TENORS.filter((tenor) => !isOutside(quotes, tenor))) {
        // The quotes have two decimals, and an approximation from them deserves no more.
        reading.add(tenorSeries("br-par", years), date, roundTo(toPercent(onStraightLine(quotes, years)), 2), line);
      }
    }
    return reading;
  },
};

// The file has no closing line break, so a whole last row is known by its three prices.
export const feeds: Formats["feeds"] = {
  tesouro: [
    {
      id: "quotes",
      // A tenor comes and goes with the bonds on offer.
      coverage: [],
      request: () => ({ url: FILE }),
      parse: tableReply(tesouroTable, {
        ending: /(;(-?[\d.]+,\d\d)?){5}\n?$/,
        dateOrder: "dmy",
        shorten: (text) => text.replace(/^Tesouro (IPCA|IGPM|Selic|Renda|Educa).*/gim, ""),
      }),
    },
  ],
};

export const layouts: Layouts = { tables: [tesouroTable] };
