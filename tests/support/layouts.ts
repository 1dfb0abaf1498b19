// Small replies in each publisher's layout. Each takes values as the store should come to hold them.
import { strToU8, zipSync } from "fflate";
import { groupBy, unique } from "@/lib/lists";

const suffix = (series) => series.split("-").slice(2).join("-");
const dayFirst = (date) => date.split("-").reverse().join("/");
const lines = (rows) => rows.map((row) => `${row}\n`).join("");

function wide(values, headingOf, writeDate, dateHeading = "Date") {
  const ids = unique(values.map(({ series }) => series));
  const rows = [...groupBy(values, ({ date }) => date)]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([date, found]) =>
      [writeDate(date), ...ids.map((id) => found.find(({ series }) => series === id)?.value ?? "")].join(),
    );
  return lines([[dateHeading, ...ids.map(headingOf)].join(), ...rows]);
}

function treasuryField(series) {
  const [, count, unit, basis] = /^([\d.]+)([wmy])(?:-(\w+))?$/.exec(suffix(series));
  if (basis) return `ROUND_B1_${basis === "discount" ? "CLOSE" : "YIELD"}_${count}WK_2`;
  return `${series.startsWith("us-par") ? "BC" : "TC"}_${count.replace(".", "_")}${unit === "y" ? "YEAR" : "MONTH"}`;
}

export function treasuryXml(values) {
  const entries = [...groupBy(values, ({ date }) => date)].map(([date, found]) => {
    const fields = [
      [found[0].series.startsWith("us-bill") ? "INDEX_DATE" : "NEW_DATE", `${date}T00:00:00`],
      ...found.map(({ series, value }) => [treasuryField(series), value]),
      ["BC_30YEARDISPLAY", "0.00"],
    ];
    const properties = fields.map(([name, text]) => `<d:${name}>${text}</d:${name}>`).join("");
    return `<entry><content><m:properties>${properties}</m:properties></content></entry>`;
  });
  return lines(['<?xml version="1.0"?>', '<feed xmlns:d="urn:d" xmlns:m="urn:m">', ...entries, "</feed>"]);
}

export function blsJson(values, message = []) {
  const series = [...groupBy(values, (value) => value.series)].map(([id, found]) => ({
    seriesID: id === "us-cpi" ? "CUUR0000SA0" : "CUUR0000SA0L1E",
    data: found.map(({ date, value }) => ({
      year: date.slice(0, 4),
      period: `M${date.slice(5, 7)}`,
      value: `${value}`,
    })),
  }));
  return JSON.stringify({ status: "REQUEST_SUCCEEDED", message, Results: { series } });
}

export function blsFailure(message) {
  return JSON.stringify({ status: "REQUEST_NOT_PROCESSED", message: [message], Results: {} });
}

const h15Code = (id) => `RIFLGFC${id.at(-1).toUpperCase()}${suffix(id).slice(0, -1).padStart(2, "0")}_N.B`;

export function h15Csv(values) {
  return `"Unit:","Percent:_Per_Year"\n${wide(values, h15Code, String, "Time Period")}`;
}

/** Each daily series also has a holiday, and a monthly twin. */
export function h15Zip(values) {
  const row = (date, value, status = "A") =>
    `<frb:Obs OBS_STATUS="${status}" OBS_VALUE="${value}" TIME_PERIOD="${date}"/>`;
  const series = (name, rows) => lines([`<kf:Series SERIES_NAME="${name}">`, ...rows, "</kf:Series>"]);
  const all = [...groupBy(values, (value) => value.series)].flatMap(([id, found]) => [
    series(h15Code(id), [row("1985-12-25", -9999, "ND"), ...found.map(({ date, value }) => row(date, value))]),
    series(h15Code(id).replace(".B", ".M"), [row("1985-12-31", 9.99)]),
  ]);
  const xml = `<?xml version="1.0"?>\n<message:MessageGroup>${all.join("")}</message:MessageGroup>`;
  return Buffer.from(zipSync({ "H15_struct.xml": strToU8("<other/>"), "H15_data.xml": strToU8(xml) }));
}

export function nyfedJson(values) {
  const refRates = values.map(({ series, date, value }) => ({
    effectiveDate: date,
    type: series.slice(3).toUpperCase(),
    percentRate: value,
    volumeInBillions: 2000,
  }));
  return JSON.stringify({ refRates });
}

const ECB_KEYS = {
  "ea-estr": "EST.B.EU000A2X2A25.WT",
  "it-long-10y": "IRS.M.IT.L.L40.CI.0000.EUR.N.Z",
  "ea-cpi-yoy": "HICP.M.U2.N.000000.4D0.ANR",
};

export function ecbCsv(values) {
  const rows = values.map(({ series, date, value }) => {
    const key = ECB_KEYS[series] ?? `YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_${suffix(series).toUpperCase()}`;
    return [key, key.split(".")[1] === "M" ? date.slice(0, 7) : date, value].join();
  });
  return lines(["KEY,TIME_PERIOD,OBS_VALUE", ...rows]);
}

export function bundesbankCsv(values) {
  const key = (id) => `BBSIS.D.I.ZAR.ZI.EUR.S1311.B.A604.R${suffix(id).slice(0, -1).padStart(2, "0")}XX.R.A.A._Z._Z.A`;
  return wide(values, key, String, '""').replace("\n", "\nDecimals,2\n");
}

export function boeCsv(values) {
  const writeDate = (date) => new Date(date).toUTCString().slice(5, 16);
  return wide(values, (id) => (id === "gb-sonia" ? "IUDSOIA" : "IUDMNPY"), writeDate, "DATE");
}

export function onsCsv(values) {
  const month = (date) => `${date.slice(0, 4)} ${new Date(date).toUTCString().slice(8, 11).toUpperCase()}`;
  const rows = values.map(({ date, value }) => `"${month(date)}","${value}"`);
  return lines(['"CDID","D7G7"', '"Unit","%"', '"2025","9.1"', '"2025 Q4","9.2"', ...rows]);
}

export function mofCsv(values) {
  const writeDate = (date) => date.split("-").map(Number).join("/");
  return `Interest Rate,,(Unit : %)\n${wide(values, (id) => suffix(id).toUpperCase(), writeDate)}`;
}

export function bojJson(values) {
  const VALUES = {
    SURVEY_DATES: values.map(({ date }) => Number(date.replaceAll("-", ""))),
    VALUES: values.map(({ value }) => value),
  };
  return JSON.stringify({ STATUS: 200, NEXTPOSITION: null, RESULTSET: [{ SERIES_CODE: "STRDCLUCON", VALUES }] });
}

export function bcbJson(values) {
  const written = ({ series, value }) =>
    series === "br-selic" ? (((1 + value / 100) ** (1 / 252) - 1) * 100).toFixed(6) : String(value);
  return JSON.stringify(values.map((value) => ({ data: dayFirst(value.date), valor: written(value) })));
}

/** For each value of `br-par-2y`, two bonds that straddle two years and yield it. */
export function tesouroCsv(values) {
  const quote = (value) => value.toFixed(2).replace(".", ",");
  const rows = values.flatMap(({ date, value }) =>
    [600, 900].map((days) => {
      const maturity = new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
      const rates = [quote(value - 0.06), quote(value + 0.06)];
      return ["Tesouro Prefixado", dayFirst(maturity), dayFirst(date), ...rates, "800,00;799,00;799,00"].join(";");
    }),
  );
  return lines(["Tipo Titulo;Data Vencimento;Data Base;Taxa Compra Manha;Taxa Venda Manha;PU A;PU B;PU C", ...rows]);
}

export function bisCsv(values) {
  const row = ({ series, date, value }) => `M,${series.slice(0, 2).toUpperCase()},771,${date.slice(0, 7)},${value}`;
  return lines(["FREQ,REF_AREA,UNIT_MEASURE,TIME_PERIOD,OBS_VALUE", ...values.map(row)]);
}
