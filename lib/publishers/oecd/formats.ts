import { COUNTRIES, COUNTRY_IDS } from "@/lib/catalog/countries";
import { namedRows, readLong, SDMX_HEADINGS } from "@/lib/files/long-table";
import type { Layouts, TableLayout } from "@/lib/files/reading";
import type { Day } from "@/lib/finance/days";
import type { Formats } from "../publisher";
import { tableReply } from "../replies";

const SERIES = new Map(COUNTRY_IDS.map((id) => [COUNTRIES[id].code, `${id}-long-10y`]));
const ENDED: Readonly<Record<string, Day>> = { "ru-long-10y": "2018-06-30", "is-long-10y": "2022-08-31" };

const oecdTable: TableLayout = {
  name: "OECD long-term rates CSV",
  read: (table, options) =>
    readLong(
      namedRows(table, { area: /^ref ?area$/, quantity: /^measure$/, frequency: /^freq$/, ...SDMX_HEADINGS }),
      ({ area, quantity, frequency }) => {
        if (quantity !== "IRLT" || frequency !== "M")
          return { skip: "an OECD series other than the monthly long-term rate" };
        // The OECD's Brazil moves once a quarter, as an official lending rate does.
        return (
          SERIES.get(area) ?? {
            skip: area === "BRA" ? "Brazil's figure, which is no market yield" : "a market whose own publisher is used",
          }
        );
      },
      options,
    ),
};

export const feeds: Formats["feeds"] = {
  oecd: [
    {
      id: "long-term rates",
      coverage: [...SERIES.values()].map((series) => ({ series, to: ENDED[series] })),
      request: () => ({
        url: "https://sdmx.oecd.org/public/rest/data/OECD.SDD.STES,DSD_STES@DF_FINMARK,4.0/.M.IRLT.PA.....?format=csvfile",
        // Node's own "*" is reported to get a 500.
        headers: { "accept-language": "en" },
      }),
      parse: tableReply(oecdTable),
    },
  ],
};

export const layouts: Layouts = { tables: [oecdTable] };
