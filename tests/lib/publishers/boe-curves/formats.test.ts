import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { feeds } from "@/lib/publishers/boe-curves/formats";
import { workbook } from "@/tests/support/workbook";

const sheet = (months, values) => [
  ["months:", ...months],
  ["years:", ...months.map((count) => Number((count / 12).toFixed(7)))],
  ["Refresh"],
  [40_182, ...values],
];

test.each([
  ["on the curve's sheet", { "2. spot curve": sheet([1, 2, 3, 6, 12], [0.41, 0.42, 0.43, 0.5, 0.8]) }],
  [
    "on a sheet of their own",
    { "3. spot, short end": sheet([1, 2, 3], [0.41, 0.42, 0.43]), "4. spot curve": sheet([6, 12], [0.5, 0.8]) },
  ],
])("an OIS workbook gives its monthly terms from %s", (_, sheets) => {
  const bytes = zipSync({ "OIS daily data_2009 to 2015.xlsx": workbook(sheets) });
  const { values } = feeds["boe-curves"].at(-1).parse({ status: 200, headers: new Headers(), bytes });
  expect(values.map(({ series, date, value }) => `${series} ${date} ${value}`).sort()).toEqual([
    "gb-ois-1m 2010-01-04 0.41",
    "gb-ois-1y 2010-01-04 0.8",
    "gb-ois-3m 2010-01-04 0.43",
    "gb-ois-6m 2010-01-04 0.5",
  ]);
});
