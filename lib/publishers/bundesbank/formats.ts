import { tenorSeries } from "@/lib/catalog/tenors";
import { range } from "@/lib/core/arrays";
import { invalid, quoted } from "@/lib/core/refusal";
import { type Column, type Layouts, Reading, type TableLayout, type XmlLayout } from "@/lib/files/reading";
import { readWide } from "@/lib/files/wide-table";
import { walkXml } from "@/lib/files/xml";
import { isDay } from "@/lib/finance/days";
import type { Formats } from "../publisher";
import { tableReply } from "../replies";

const PAR_KEY = /^BBSIS\.D\.I\.ZAR\.ZI\.EUR\.S1311\.B\.A604\.R(\d\d)XX\.R\.A\.A\.[_ ]Z\.[_ ]Z\.A$/i;

function columnOf(key: string): Column {
  if (!/^BBSIS\./i.test(key)) return undefined;
  const years = PAR_KEY.exec(key)?.[1];
  return years
    ? tenorSeries("de-par", Number(years))
    : { skip: "not the daily par yields (ZAR); zero rates (ZST) are another series" };
}

export const bundesbankTable: TableLayout = {
  name: "Bundesbank CSV",
  read: (table, options) => readWide(table, { columnOf }, options),
};

export const bundesbankXml: XmlLayout = {
  name: "Bundesbank SDMX",
  read(xml) {
    if (!xml.slice(0, 5000).includes("BBSIS")) return undefined;
    const reading = new Reading();
    let column: Column;
    let [date, value] = ["", ""];
    walkXml(xml, {
      open(name, attributes) {
        if (name === "Series") column = undefined;
        else if (name === "Value" && attributes.id === "BBK_ID") column = columnOf(attributes.value ?? "");
        else if (name === "Obs") [date, value] = ["", ""];
        else if (name === "ObsDimension") date = attributes.value ?? "";
        else if (name === "ObsValue") value = attributes.value ?? "";
      },
      close(name, _text, line) {
        if (name !== "Obs") return;
        if (typeof column !== "string") reading.skip(column?.skip ?? "another Bundesbank series", line);
        else if (isDay(date)) reading.addCell(column, date, value, line);
        else throw invalid(`Line ${line}: ${quoted(date)} is not a date.`);
      },
    });
    return reading;
  },
};

export const feeds: Formats["feeds"] = {
  bundesbank: [
    {
      id: "par",
      years: { first: 1997, perRequest: 10 },
      // Each longer tenor joined once bonds reached that far.
      coverage: range(1, 30).map((years) => ({
        series: tenorSeries("de-par", years),
        from: years <= 10 ? "1997-08-07" : undefined,
      })),
      request: ({ from, to }) => ({
        url: `https://api.statistiken.bundesbank.de/rest/data/BBSIS/D.I.ZAR.ZI.EUR.S1311.B.A604..R.A.A._Z._Z.A?format=csv&lang=en&startPeriod=${from}&endPeriod=${to}`,
      }),
      parse: tableReply(bundesbankTable),
    },
  ],
};

export const layouts: Layouts = { tables: [bundesbankTable], xml: [bundesbankXml] };
