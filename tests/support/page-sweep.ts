import { CALCULATORS } from "@/lib/calculators/registry";
import { TERMS } from "@/app/_components/scope-control";
import { evaluate } from "@/lib/calculators/evaluate";
import { loadMarketData } from "@/lib/calculators/run";
import { formatCell, writeCells } from "@/lib/calculators/table";
import { MARKET_IDS } from "@/lib/catalog/markets";
import { COMPOUNDINGS } from "@/lib/finance/compounding";
import { unique } from "@/lib/core/arrays";
import { KINDS } from "@/lib/rates/day/kinds";
import { openReader } from "@/lib/store/reader";
import { BROKEN_TEXT, BROWSING_PAGES, CALCULATOR_PAGES, STATIC_PAGES } from "./pages";

const mainOf = (html) => /<main.*<\/main>/s.exec(html)?.[0] ?? "";
const textOf = (html) =>
  mainOf(html)
    .replace(/<!--.*?-->/g, "")
    .replace(/<[^>]+>/g, " ");

/** The addresses that a page's menus and chips lead to, as far as they stay on that page. */
function offeredOn(html, path, market) {
  const options = [...mainOf(html).matchAll(/<select[^>]* name="(\w+)".*?<\/select>/gs)].flatMap(([menu, name]) =>
    name === "market"
      ? []
      : [...menu.matchAll(/<option value="([^"]+)"(?![^>]*disabled)/g)].map(
          ([, value]) => `${path}?market=${market}&${name}=${value}`,
        ),
  );
  const links = [...mainOf(html).matchAll(/href="([^"#]+)/g)].map(([, link]) => link.replaceAll("&amp;", "&"));
  return unique([...options, ...links.filter((link) => link.startsWith(`${path}?`))]);
}

/** Choices that a link from another page or market can bring along, whether or not this one has an answer for them. */
const CARRIED = [
  ...KINDS.map((kind) => `kind=${kind}`),
  ...["term=3m", "term=30y", "date=2024-10-11", "date=1950-06-15"],
  `kind=zero&compounding=${COMPOUNDINGS[0]}`,
];

async function faultAt(server, address) {
  // Not compressed, which saves time over thousands of pages.
  const response = await fetch(server.address + address, { headers: { "accept-encoding": "identity" } });
  const html = await response.text();
  const broken = BROKEN_TEXT.exec(textOf(html))?.[0];
  const fault = response.status !== 200 ? `status ${response.status}` : broken && `shows ${broken}`;
  return { html, faults: fault ? [`${address}: ${fault}`] : [] };
}

/** Asks for every page in every market, with each choice that it offers or may be handed. Gives what went wrong. */
export async function sweepPages(server) {
  const [faults, seen] = [[], new Set()];
  async function visit(address) {
    if (seen.has(address)) return "";
    seen.add(address);
    const { html, faults: own } = await faultAt(server, address);
    faults.push(...own);
    return html;
  }
  for (const path of STATIC_PAGES.filter((each) => each !== "/developers")) await visit(path);
  for (const market of MARKET_IDS) {
    for (const path of CALCULATOR_PAGES) await visit(`${path}?market=${market}`);
    // The world is the same page in every market.
    for (const path of BROWSING_PAGES.filter((each) => each !== "/world" || market === MARKET_IDS[0])) {
      const offered = offeredOn(await visit(`${path}?market=${market}`), path, market);
      const takesKind = /^\/(rate|curve)/.test(path);
      const carried = CARRIED.filter((choice) => takesKind || !choice.startsWith("kind"));
      for (const address of [...offered, ...carried.map((choice) => `${path}?market=${market}&${choice}`)])
        await visit(address);
    }
  }
  return { faults, visited: seen.size };
}

const choicesOf = (name, { choices = [] }) =>
  name === "term" ? [...TERMS, "30d", "3y", "6y"] : choices.map(({ value }) => value);

/** A calculator's menus are answered in the browser, by the function that is called here. */
export function sweepCalculators(folder) {
  const reader = openReader(folder);
  const questions = CALCULATORS.flatMap((calculator) => {
    const choices = Object.entries(calculator.fields).flatMap(([name, { view }]) =>
      name === "market" ? [] : choicesOf(name, view).map((value) => ({ [name]: value })),
    );
    const markets = calculator.fields.market ? MARKET_IDS.map((market) => ({ market })) : [{}];
    return markets.flatMap((market) => choices.map((choice) => ({ calculator, given: { ...market, ...choice } })));
  });
  const faults = questions.flatMap(({ calculator, given }) => {
    const filling = reader.read((store) => loadMarketData(store, calculator, given));
    const { calculation, problems } = evaluate(calculator, filling, given);
    const tables = calculation?.tables.map((table) => ({
      ...table,
      ...writeCells(table, calculation.currency, formatCell),
    }));
    const shown = JSON.stringify(calculation ? { ...calculation, tables } : problems.map(({ message }) => message));
    return BROKEN_TEXT.test(shown) || shown === "[]" ? [`${calculator.name} ${JSON.stringify(given)}`] : [];
  });
  reader.close();
  return { faults, visited: questions.length };
}
