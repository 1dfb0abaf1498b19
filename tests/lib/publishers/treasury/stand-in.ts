import { groupBy } from "@/lib/core/arrays";
import { feeds } from "@/lib/publishers/treasury/formats";
import { curve } from "@/tests/support/figures";
import { lines, suffix } from "@/tests/support/layouts";
import { NEWEST, wholeLives } from "@/tests/support/stand-in-figures";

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

export const routes = [
  { source: "treasury-par", piece: "daily_treasury_yield_curve", series: /^us-par/, layout: treasuryXml },
  { source: "treasury-real", piece: "daily_treasury_real_yield_curve", series: /^us-real/, layout: treasuryXml },
  { source: "treasury-bills", piece: "daily_treasury_bill_rates", series: /^us-bill/, layout: treasuryXml },
];

export const figures = [
  ...wholeLives(feeds["treasury-par"], 4),
  ...wholeLives(feeds["treasury-real"], 2),
  ...wholeLives(feeds["treasury-bills"], 3),
  ...curve("us-par", NEWEST.date, { "2y": 5.5, "10y": NEWEST.par }),
  ...curve("us-real", NEWEST.date, { "10y": NEWEST.real }),
];
