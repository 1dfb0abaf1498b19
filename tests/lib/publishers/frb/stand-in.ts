import { strToU8, zipSync } from "fflate";
import { groupBy } from "@/lib/core/arrays";
import { feeds } from "@/lib/publishers/frb/formats";
import { lines, suffix, wide } from "@/tests/support/layouts";
import { lateDays, wholeLives } from "@/tests/support/stand-in-figures";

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

/** With its notes, a holiday, and figures that have been through single precision. */
function kimWrightCsv(values) {
  const rows = values.map(({ date, value }) => `${date},NA,${Math.fround(value)},0.2`);
  const notes = [
    '"A model."',
    "THREEFYTPxx00.B,,Term premium",
    "",
    "Date,THREEFY1000.B,THREEFYTP1000.B,THREEFFTP1000.B",
  ];
  return lines([...notes, "2024-12-25,NA,NA,NA", ...rows]);
}

export const routes = [
  { source: "frb-kim-wright", piece: "feds200533", series: /^us-term-premium-kw/, layout: kimWrightCsv },
  { source: "frb-h15", piece: "FRB_h15_xml.zip", series: /^us-par/, layout: h15Zip },
  { source: "frb-h15", piece: "federalreserve.gov", series: /^us-par/, layout: h15Csv },
];

export const figures = [...wholeLives(feeds["frb-h15"], 5), ...lateDays(1, "us-term-premium-kw-10y")];
