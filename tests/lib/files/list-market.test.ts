import { expect, test } from "vitest";
import { asked, FIVE, readingOf, rowsOf } from "@/tests/support/lists";
import { workbook } from "@/tests/support/workbook";

const rowsWith = (heading, ...cells) => [
  ["Start", "Term (years)", heading],
  ...cells.map((cell) => ["2023-05-17", 5, cell]),
];
const listWith = (...parts) =>
  rowsWith(...parts)
    .map((row) => row.join("\t"))
    .join("\n");
const formatted = (...formats) => workbook(rowsWith("Rent", ...formats.map((format) => ({ value: 900, format }))));
const marketsOf = (content, settings) => asked(content, settings).map((row) => row.split(" ")[0]);
const pointsTo = (hint) => [{ setting: "market", text: expect.stringContaining(`points to ${hint}.`) }];

test.each(
  Object.entries({
    Monthly_Rent_EUR: "EUR",
    RentEUR: "EUR",
    rent_eur: "EUR",
    RENTEUR: "EUR",
    EURAmount: "EUR",
    "Rent in euros": "EUR",
    "Rent (TEUR)": "EUR",
    "Rent€": "EUR",
    "Rent, sterling": "GBP",
    "£000": "GBP",
    "Rent (C$)": "CAD",
    "Rent (Canadian dollars)": "CAD",
    "賃料（円）": "JPY",
    "Rent SGD": "SGD",
    "Rent (SAR)": "SAR",
    "Margin over SONIA": "GBP",
    "UK rent": "United Kingdom",
  }),
)("the heading %s brings the question of the market", (heading, hint) => {
  expect(readingOf(listWith(heading, 900)).questions).toEqual(pointsTo(hint));
  expect(marketsOf(listWith(heading, 900), { market: "de" })).toEqual(["de"]);
});

test.each(
  Object.entries({
    "C$1,200": "CAD",
    "CA$ 1,200": "CAD",
    A$450: "AUD",
    "(R$ 9,50)": "BRL",
    "-£12": "GBP",
    "1.200,00 €": "EUR",
    "900 eur": "EUR",
    "CHF 1'200.-": "CHF",
    "￥90,000": "JPY",
    "\\90,000": "JPY",
    "900 kr": "kroner",
    "Rs. 50000": "INR",
    "R 5000": "ZAR",
    "900 euros/month": "EUR",
    "Tokyo, Japan": "Japan",
    "Canada - Toronto": "Canada",
    "Calgary, AB": "Canada",
    "1 King St W, Toronto ON M5H 1A1": "Canada",
    "British Columbia": "Canada",
    "Sydney NSW 2000": "Australia",
    "Cairns, Queensland": "Australia",
    "paid in euros": "EUR",
    "Term loan GBP": "GBP",
  }),
)("one cell of %s among thousands brings it", (cell, hint) => {
  const cells = Array(4001).fill(900).with(1, cell);
  expect(readingOf(listWith("Rent", ...cells)).questions).toEqual(pointsTo(hint));
});

test.each(
  Object.entries({
    "£#,##0": "GBP",
    '_-"£"* #,##0.00_-;\\-"£"* #,##0.00_-': "GBP",
    "[$¥-411]#,##0": "JPY",
    "#,##0.00\\ [$€-407]": "EUR",
    "[$$-1009]#,##0": "CAD",
    "[$$-en-AU]#,##0": "AUD",
    "[$CHF]\\ 0": "CHF",
    "#,##0 JPY": "JPY",
  }),
)("the number format %s brings it", (format, hint) => {
  expect(readingOf(formatted(format)).questions).toEqual(pointsTo(hint));
});

test("a column of provinces or states brings it", () => {
  expect(readingOf(listWith("Province", "ON", "AB")).questions).toEqual(pointsTo("Canada"));
  expect(readingOf(listWith("State", "WA", "Vic")).questions).toEqual(pointsTo("Australia"));
});

test("a heading in Shift-JIS brings it", () => {
  const bytes = Buffer.from(listWith("\x92\xc0\x97\xbf\x81\x69\x89\x7e\x81\x6a", 900), "latin1");
  expect(readingOf(bytes).headings[2]).toBe("賃料（円）");
  expect(readingOf(bytes).questions).toEqual(pointsTo("JPY"));
});

test("a title, a note, a sheet's name and a column of companies bring it", () => {
  const list = listWith("Rent", 900);
  expect(readingOf(`Currency:\tGBP\n${list}`).questions).toEqual(pointsTo("GBP"));
  expect(readingOf(`${list}\nAll amounts in yen`).questions).toEqual(pointsTo("JPY"));
  expect(readingOf(workbook({ "Leases Canada": rowsWith("Rent", 900) })).questions).toEqual(pointsTo("Canada"));
  expect(readingOf(listWith("Entity", "Acme Australia Pty")).questions).toEqual(pointsTo("Australia"));
});

test.each([
  ["lower-case codes", listWith("Billed", "eur", "gbp", "usd")],
  ["names", listWith("Billed", "Euro", "Sterling", "US Dollar")],
  ["countries", listWith("Site", "Euro area", "UK", "United States")],
  ["codes of three letters", listWith("Country", "EU", "GBR", "USA")],
  ["amounts", listWith("Rent", "€900", "£900", "$900")],
  ["number formats", formatted("[$€-2]0", "£0", "$0")],
])("a column of %s is asked about, and then gives each row's market", (_, list) => {
  expect(readingOf(list).questions).toMatchObject([{ setting: "marketColumn" }]);
  expect(marketsOf(list, { marketColumn: "C" })).toEqual(["ea", "gb", "us"]);
});

test("one market for all does not settle amounts in several currencies, nor does no column settle the market", () => {
  const list = listWith("Rent", "€900", "£900");
  expect(readingOf(list, { market: "gb" }).questions).toMatchObject([{ setting: "marketColumn" }]);
  expect(readingOf(list, { marketColumn: "none" }).questions).toEqual(pointsTo("EUR"));
});

test.each([
  ["Rent (USD)", "$1,200"],
  ["Rent", "US$1,200"],
  ["Auditor", "Sterling Road Partners"],
  ["Decade", "Europa House"],
  ["State", "CA"],
  ["Status", "ON"],
  ["Site", "Ontario, CA"],
  ["Lessor", "Inmuebles, SA"],
  ["Owner", "Ron"],
  ["Treasury contact", "Sonia"],
  ["Rent (ALL IN)", "900"],
  ["Area", "900 m2"],
  ["Room", "R101"],
  ["Lessor", "Royal Bank of Canada"],
  ["Site", "Holland, MI"],
  ["Region", "New Mexico"],
  ["Asset", "5000 pound forklift"],
  ["Asset", "Ford Transit Euro 6"],
  ["Scope", "ALL"],
  ["Currency", "$"],
  ["Country", "United States of America"],
])("%s of %s is no hint", (heading, cell) => {
  expect(asked(listWith(heading, cell))).toEqual([FIVE]);
});

test.each(['"$"#,##0.00', "[$$-409]0", "#,##0 USD", '0.0,,"m"', "[Red]0.00E+00"])("nor is the format %s", (format) => {
  expect(asked(formatted(format))).toEqual([FIVE]);
});

test("a default serves a list that says nothing, and settles no question", () => {
  const link = { defaultMarket: "de", defaultDate: "2024-10-11" };
  expect(asked("Lease,Term (years)\nA,5", link)).toEqual(["de 2024-10-11 5"]);
  expect(marketsOf(listWith("Currency", "EUR"), link)).toEqual(["ea"]);
  expect(readingOf(listWith("Rent", "$900"), link).questions).toEqual(pointsTo("$"));
  expect(readingOf("Vest date,Term (years)\n2023-05-17,5", link).questions).toMatchObject([{ setting: "dateColumn" }]);
});

test.each([
  ["Country", "Deutschland"],
  ["Market", "CA"],
  ["Currency code", "124"],
])("%s of %s is asked about", (heading, cell) => {
  expect(readingOf(listWith(heading, cell)).questions).toMatchObject([{ setting: "marketColumn" }]);
  expect(marketsOf(listWith(heading, cell), { market: "us" })).toEqual(["us"]);
});

test("a column of bare dollars hides no other hint", () => {
  const list = listWith("Currency", "$");
  expect(readingOf(`Amounts in CAD\n${list}`).questions).toEqual(pointsTo("CAD"));
  expect(marketsOf(list, { defaultMarket: "ca" })).toEqual(["ca"]);
});

test("the question names every currency that was seen", () => {
  const [{ text }] = readingOf("Start,Term (years),Rent USD,Rent CAD,Name\n2023-05-17,5,1,,Loan in yen").questions;
  expect(text).toContain("points to CAD. The list also names USD and JPY.");
});

test("a row says where its own cells leave its currency in doubt", () => {
  const rows = ["USD,C$500", "$,", "CAD,C$500", "EUR,$500"].map((cells) => `2023-05-17,5,${cells}`);
  const warnings = rowsOf(["Start,Term (years),Currency,Rent", ...rows].join("\n"), { marketColumn: "C" });
  expect(warnings.map(({ warning }) => warning)).toEqual([
    "The rate is for USD, though the row has an amount in CAD.",
    'Its "$" is taken as USD.',
    undefined,
    undefined,
  ]);
});

test.each([
  ["departments", "Start,Term (years),Principal (USD),Dept\n2023-05-17,5,900,AUD"],
  ["exchange rates at the side", "Start,Term (years),Rent (R$),,Currency,Rate\n2023-05-17,5,900,,USD,5.3"],
])("a column of %s is asked about where a heading names another currency", (_, list) => {
  expect(readingOf(list).questions).toMatchObject([{ setting: "marketColumn" }]);
});

test("the amount in the accounts' currency does not unsettle a column of currencies", () => {
  expect(marketsOf("Start,Term (years),Currency,Liability (USD)\n2023-05-17,5,GBP,900")).toEqual(["gb"]);
});
