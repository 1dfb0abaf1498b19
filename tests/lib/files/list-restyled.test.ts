import fc from "fast-check";
import { expect, test } from "vitest";
import { readRows } from "@/lib/files/list/rows";
import { addDays, addMonths, daysBetween } from "@/lib/finance/days";
import { attempt, Refusal } from "@/lib/core/refusal";
import { MONTH_NAMES } from "@/lib/text/format";
import { readingOf } from "@/tests/support/lists";
import { UNCALCULATED, workbook } from "@/tests/support/workbook";

const CURRENCIES = {
  us: { code: "USD", sign: "$", name: "US dollars", format: "[$$-409]#,##0" },
  ea: { code: "EUR", sign: "€", name: "euros", format: "#,##0 [$€-407]" },
  gb: { code: "GBP", sign: "£", name: "Sterling", format: '"£"#,##0' },
  jp: { code: "JPY", sign: "¥", name: "Yen", format: "[$¥-411]#,##0" },
  ca: { code: "CAD", sign: "C$", name: "Canadian dollars", format: "[$$-1009]#,##0" },
  au: { code: "AUD", sign: "A$", name: "Australian dollars", format: "#,##0 AUD" },
};
const serial = (day) => daysBetween("1899-12-30", day);
const parts = (write) => (day) => write(...day.split("-"));
const DATE_STYLES = [
  (day) => day,
  (day) => `${day} 00:00:00`,
  serial,
  (day) => ({ value: serial(day), format: "d-mmm-yy", shown: day }),
  parts((y, m, d) => `${d}/${m}/${y}`),
  parts((y, m, d) => `${+m}/${+d}/${y.slice(2)}`),
  parts((y, m, d) => `${d}.${m}.${y.slice(2)}`),
  parts((y, m, d) => `${d}${m}${y}`),
  parts((y, m, d) => `${y}${m}${d}`),
  parts((y, m, d) => `${MONTH_NAMES[m - 1]} ${+d}, ${y}`),
  parts((y, m, d) => `${+d} ${["janv.", "févr.", "mars"][m % 3]} ${y}`),
];
const CASES = [
  (text) => text,
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase().replace(/\W+/g, "_").replace(/_$/, ""),
  (text) => text.replace(/\W+(\w?)/g, (_, next) => next.toUpperCase()),
];
const STARTS = [
  "Start date",
  "Commencement",
  "Granted",
  "Effective",
  "Drawdown",
  "Value date",
  "Fecha inicio",
  "Beginn",
];

/** Each way to give the term is a column: its heading, and its cell for a lease. */
const TERM_STYLES = [
  ...["Term (months)", "Tenor mths", "Lease term in months", "Plazo meses", "Laufzeit (Monate)"].map(
    (heading) => () => [heading, ({ months }) => months],
  ),
  ...["Term (years)", "Expected life (yrs)", "Term", "Dauer Jahre"].map((heading) => () => [
    heading,
    ({ months }) => months / 12,
  ]),
  () => ["Tenor", ({ months }) => `${months}M`],
  () => ["Term", ({ months }) => ({ value: months, format: '0 "months"', shown: `${months} months` })],
  () => ["Term (months)", ({ months }) => ({ formula: `${months}*1`, value: 0, shown: months })],
  ...["End date", "Expiry", "Maturity", "Ende"].map((heading) => (dated) => [
    heading,
    ({ date, months }) => dated(addMonths(date, months)),
  ]),
];

/** These show each row's currency. */
const BY_ROW = [
  ["Currency", ({ code }) => code],
  ["Ccy", ({ name }) => name],
  ["Billed", ({ code }) => code.toLowerCase()],
  ["Moneda", ({ name }) => name],
  ["Rent", ({ sign }) => `${sign}1,200`],
  ["Rent", ({ code }) => `1200 ${code}`],
  ["Rent", ({ format, sign }) => ({ value: 1200, format, shown: `${sign}1,200` })],
];
/** These show one for the whole list. */
const FOR_ALL = [
  ({ code }) => ({ heading: `Monthly rent ${code}` }),
  ({ name }) => ({ heading: `Rent in ${name}` }),
  ({ code }) => ({ title: `All amounts in ${code}` }),
  ({ name }) => ({ note: `Amounts are in ${name}` }),
];
const EXTRAS = [
  ["Lease", (_, at) => ["Total Fitness", '12" pipe', "Acme, Inc", "Term loan"][at]],
  ["Rent-free months", () => 3],
  ["Loan value", () => 45_000],
  ["Last update", () => "2025-01-20"],
  ["Useful life (years)", () => 12],
  ["", () => ""],
];

const markets = fc.constantFrom(...Object.keys(CURRENCIES));
const lease = fc.record({
  date: fc.nat(9000).map((days) => addDays("2002-01-01", days)),
  months: fc.constantFrom(3, 6, 12, 18, 24, 36, 60, 84, 120, 360),
  market: markets,
});
const style = fc.record({
  dated: fc.constantFrom(...DATE_STYLES),
  cased: fc.constantFrom(...CASES),
  start: fc.constantFrom(...STARTS),
  term: fc.constantFrom(...TERM_STYLES),
  currency: fc.constantFrom(...BY_ROW, ...FOR_ALL),
  extras: fc.subarray(EXTRAS),
  order: fc.array(fc.nat(), { minLength: 9, maxLength: 9 }),
  hasTitle: fc.boolean(),
  hasTotal: fc.boolean(),
  saved: fc.constantFrom("xlsx", ",", ";", "\t", "utf16"),
});

function fileOf(leases, { dated, cased, start, term, currency, extras, order, hasTitle, hasTotal, saved }) {
  const forAll = Array.isArray(currency) ? undefined : currency(CURRENCIES[leases[0].market]);
  const columns = [
    [start, ({ date }) => dated(date)],
    term(dated),
    forAll ? [forAll.heading ?? "Rent", () => 1200] : [currency[0], ({ market }) => currency[1](CURRENCIES[market])],
    ...extras,
  ]
    .map((column, at) => ({ column, place: order[at] }))
    .sort((a, b) => a.place - b.place)
    .map(({ column }) => column);
  const rows = [
    hasTitle && ["Register"],
    forAll?.title && [forAll.title],
    columns.map(([heading]) => cased(heading)),
    ...leases.map((each, at) => columns.map(([, cell]) => cell(each, at))),
    hasTotal && ["Total"],
    forAll?.note && [forAll.note],
  ].filter(Boolean);
  if (saved === "xlsx") return workbook(rows, UNCALCULATED);
  const written = (cell) =>
    typeof cell === "number" && saved === ";" ? String(cell).replace(".", ",") : String(cell.shown ?? cell);
  const quoted = (text) => (/[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const text = rows
    .map((row) =>
      row
        .map(written)
        .map(quoted)
        .join(saved === "utf16" ? "\t" : saved),
    )
    .join("\r\n");
  return saved === "utf16" ? Buffer.from(`\uFEFF${text}`, "utf16le") : text;
}

test("a list that is reordered, renamed or restyled gives the same rates or a question, never other rates", () => {
  const count = { runs: 0, answered: 0 };
  fc.assert(
    fc.property(fc.array(lease, { minLength: 1, maxLength: 4 }), fc.noBias(style), (drawn, chosen) => {
      const leases = Array.isArray(chosen.currency)
        ? drawn
        : drawn.map((each) => ({ ...each, market: drawn[0].market }));
      const reading = attempt(() => readingOf(fileOf(leases, chosen)));
      count.runs += 1;
      if (reading instanceof Refusal || reading.questions.length > 0) return;
      const items = readRows(reading, {}, "2026-10-20").filter((row) => !("skipped" in row));
      expect(items.length).toBeGreaterThanOrEqual(leases.length);
      items.forEach((row, at) => {
        if (row instanceof Refusal) return;
        const { date, months, market } = leases[at];
        expect(row).toMatchObject({ date, market });
        expect(row.term.maturity ?? row.term.years).toBe(row.term.maturity ? addMonths(date, months) : months / 12);
      });
      if (!(items[0] instanceof Refusal)) count.answered += 1;
    }),
    { numRuns: 6 * fc.readConfigureGlobal().numRuns },
  );
  // Asking about every list would pass too.
  expect(count.answered / count.runs).toBeGreaterThan(0.08);
});
