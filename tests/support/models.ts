import { strFromU8, unzipSync } from "fflate";
import { expect } from "vitest";
import { calculatorNamed } from "@/lib/calculators/registry";
import { calculate } from "@/lib/calculators/run";
import { calculationSheets } from "@/lib/calculators/workbook";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { BOND_CONVENTIONS } from "@/lib/finance/bond-conventions";
import { PUBLISHED_CURVES, weekdays } from "./figures";
import { NOW, storeWith } from "./stores";

const SOFR = weekdays("2026-08-03", "2026-10-16").map((date, at) => ({
  series: "us-sofr",
  date,
  value: 3.6 + (at % 9) / 20,
}));
const { reader } = await storeWith([...PUBLISHED_CURVES, ...SOFR], { starter: true });

const BOND = "settlement=2026-10-20&maturity=2033-03-07";
const LOAN = "overnight?start=2026-09-14&end=2026-11-16&margin=1.5";
const FLOWS = "present-value?flows=0:-50,0.5:120,2031-03-15:300,9:410";

/** Between them they take every branch of every model. */
export const CASES = [
  "risk-free?",
  "risk-free?market=de&term=7y&inflation=2&cds=45&bidAsk=0.3&taxRate=25&countryPremium=1",
  "risk-free?term=45d&rating=Baa2&liquidityPremium=0.1",
  "cost-of-capital?",
  "cost-of-capital?basis=damodaran&market=it",
  "after-tax?",
  "after-tax?term=3m&inState=yes&niit=yes",
  "lease?",
  "lease?frequency=quarterly&timing=arrears&term=7y&escalation=3&freeMonths=4&directCosts=900&incentives=2500&spread=2",
  "lease?market=jp&type=finance&rateBasis=effective&term=6m&freeMonths=1&payment=250000",
  "lease?date=2024-01-01&term=3y&payment=100&rate=6&asOf=2024-12-31",
  "lease?date=2021-03-15&term=9y&rate=4.5&escalation=2.7&freeMonths=4&directCosts=900&asOf=2025-06-30",
  "lease?date=2024-02-01&term=30m&rate=7&type=finance&frequency=quarterly&timing=arrears&asOf=2025-08-20",
  "lease?date=2025-01-01&term=1y&rate=1&market=jp&payment=250000&timing=arrears&asOf=2025-03-31",
  "lease?date=2026-01-01&rate=5&asOf=2025-12-31",
  "present-value?",
  `${FLOWS}&spread=2&price=500`,
  `${FLOWS}&spread=3&terminalGrowth=2&price=4000&timing=mid-year`,
  `${FLOWS}&rate=9&terminalGrowth=2&price=4000`,
  `${FLOWS}&rate=9&price=300`,
  "ladder?",
  "ladder?market=ea&rungs=2&step=18m",
  "ladder?rungs=12&step=1m&date=2025-10-17",
  LOAN,
  `${LOAN}&project=flat&floor=3.8&lookback=5&shift=yes&decimals=5`,
  `${LOAN}&project=curve&averaging=simple&lookback=2&lockout=2`,
  "overnight?start=2027-01-04&end=2027-04-05&project=flat",
  "overnight?start=2026-09-01&end=2026-10-01&project=flat",
  "bond?",
  ...Object.keys(BOND_CONVENTIONS).flatMap((convention) => [
    `bond?${BOND}&convention=${convention}&coupon=4.25&yield=5.1`,
    `bond?${BOND}&convention=${convention}&coupon=0&price=78.5`,
    `bond?settlement=2026-10-20&maturity=2027-03-07&convention=${convention}&coupon=3&price=99.4`,
  ]),
  "bond?settlement=2026-10-20&maturity=2031-10-22&convention=gilt&coupon=4&yield=4.4",
  `bond?${BOND}&dated=2026-07-01&firstCoupon=2027-03-07&coupon=4&price=97`,
  `bond?${BOND}&coupon=4.25&price=98.5&face=250000`,
  `bond?${BOND}&dayCount=30/360&frequency=quarterly&coupon=6&yield=5`,
].map((question) => {
  const [name, query] = question.split("?");
  return { question, name, parameters: Object.fromEntries(new URLSearchParams(query)) };
});

export function answer(name, parameters) {
  return reader.read((store) => calculate(calculatorNamed(name), store, parameters), NOW);
}

function sheetsOf(name, parameters) {
  return calculationSheets(calculatorNamed(name), answer(name, parameters));
}

export async function workbookOf(name, parameters) {
  return unpacked(await writeWorkbook(sheetsOf(name, parameters)));
}

/** A workbook's parts as text, with what a test asks of them. It reads what LibreOffice saves too. */
export function unpacked(bytes) {
  const parts = Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
  const main = parts["xl/workbook.xml"].replaceAll("&apos;", "'");
  const sheetNames = [...main.matchAll(/<sheet [^>]*name="([^"]*)"/g)].map(([, name]) => name);
  const pathOf = (sheet) => `xl/worksheets/sheet${sheetNames.indexOf(sheet) + 1}.xml`;
  const defined = main.matchAll(/<definedName [^>]*name="(\w+)"[^>]*>'?([^!']*)'?!([^<]*)/g);
  const names = new Map(
    [...defined].map(([, name, sheet, place]) => [name, { sheet, place: place.replaceAll("$", "") }]),
  );
  function cellsOf(sheet) {
    const cells = parts[pathOf(sheet)].matchAll(/<c r="(\w+)"[^>/]*>(?:<f[^>]*>([^<]*)<\/f>)?<v>([^<]*)<\/v>/g);
    return new Map([...cells].map(([, place, formula, value]) => [place, { formula, value: Number(value) }]));
  }
  const cell = (name) => (names.has(name) ? cellsOf(names.get(name).sheet).get(names.get(name).place) : undefined);
  return { parts, sheetNames, names, pathOf, cellsOf, cell };
}

/** What a field's or a result's figure is divided by in a workbook. */
export function scaleOf({ suffix }) {
  return { "%": 100, bp: 10_000 }[suffix] ?? 1;
}

/**
 * To half a cent, or to 1e-6 in the API's units. Convexity is a second difference: the last bit of a period's growth,
 * over a step of 1e-5 squared, moves it by 4.4e-6 for each year of duration. Each side can be three such bits out.
 */
export function expectResults(name, valueOf, results) {
  for (const [result, value] of Object.entries(results)) {
    const view = calculatorNamed(name).results[result];
    const tolerance = view.money ? 0.005 : result === "convexity" ? 3e-5 * (results.duration + 1) : 1e-6;
    expect(Math.abs(valueOf(`out_${result}`) * scaleOf(view) - value), result).toBeLessThan(tolerance);
  }
}
