import { expect, test } from "vitest";
import { destinationsFor } from "@/app/_components/site/destinations";
import { CALCULATORS } from "@/lib/calculators/registry";
import { MARKETS } from "@/lib/catalog/markets";

const places = (text, scope = {}) => destinationsFor(text, scope).map(({ href }) => href);

test.each([
  ["4.89 years GBP 11 Oct 2024", ["/rate?market=gb&term=4.89y&date=2024-10-11"]],
  ["10y real", ["/rate?term=10y&kind=real", "/calculators/risk-free?term=10y"]],
  ["5y 10/11/2024", ["/rate?term=5y&date=2024-11-10", "/rate?term=5y&date=2024-10-11"]],
  ["10y Atlantis", []],
  ["real interest rates in the 1970s", ["/decades?market=us&decade=1970#years"]],
  ["1970s Atlantis", []],
  ["lease register", ["/calculators/lease/list", "/rate/list"]],
  ["cost of capital", ["/calculators/cost-of-capital"]],
  ["black scholes", ["/calculators/black-scholes"]],
  ["rate converter", ["/calculators/convert"]],
  ["IFRS 16", ["/calculators/lease"]],
  ["ASC 842 lease 5 years", ["/calculators/lease?term=5y"]],
  ["ten year", ["/rate?term=10y"]],
  ["thirty-year gilt", ["/rate?market=gb&term=30y"]],
  ["70s", ["/decades?market=us&decade=1970#years"]],
  ["5y5y", ["/rate?term=5y&kind=forward&start=5y"]],
  ["5y5y breakeven", ["/history?series=us-breakeven-5y5y"]],
  ["1y6m", ["/rate?term=18m"]],
  ["45 days", ["/rate?term=45d"]],
  ["13 weeks", ["/rate?term=91d"]],
  ["what is the 10 year rate", ["/rate?term=10y"]],
  ["What's the 10-year in Japan?", ["/rate?market=jp&term=10y"]],
  ["IS 10y", ["/rate?market=is&term=10y"]],
  ["5y 11-Oct-2024", ["/rate?term=5y&date=2024-10-11"]],
  ["6 month t-bill", ["/calculators/bill?term=6m"]],
  ["5 year t-bill", []],
  ["i bond bought may 2022", ["/calculators/i-bond?issued=2022-05"]],
  ["what is my i bond worth", ["/calculators/i-bond"]],
  ["ee bond", []],
  ["german inflation", ["/history?market=de&series=de-cpi-yoy"]],
  ["inflation since 1990", ["/calculators/inflation?from=1990", "/history?series=us-cpi-yoy&from=1990"]],
  ["10 year japan march 2020", ["/rate?market=jp&term=10y&date=2020-03-31"]],
  ["10 year yield in 2008", ["/history?term=10y&from=2008&to=2008"]],
  ["uk 5 year gilt", ["/rate?market=gb&term=5y"]],
  ["cd vs treasury", ["/calculators/after-tax?market=us"]],
  ["fed funds", ["/history?series=us-effr"]],
  ["sofr invoice", ["/calculators/overnight?benchmark=sofr"]],
  ["sonia", ["/calculators/overnight?benchmark=sonia"]],
  ["€STR", ["/calculators/overnight?benchmark=estr"]],
  ["i bonds", ["/calculators/i-bond"]],
  ["t-bills", ["/calculators/bill"]],
  ["swaps", ["/calculators/swap"]],
  ["zero 5y 2020", []],
])("the box reads %s", (text, expected) => {
  expect(places(text)).toEqual(expected);
});

test("a calculator is found by a word, and takes the page's market with it", () => {
  expect(places("lease", { market: "jp" })[0]).toMatch(/^\/calculators\/lease.*market=jp/);
});

test.each(CALCULATORS)(
  "$title is found by its title, its name and each of its keywords",
  ({ name, title, keywords }) => {
    for (const text of [title, `${title} calculator`, name, ...keywords])
      expect(
        places(text).map((place) => place.split("?")[0]),
        text,
      ).toContain(`/calculators/${name}`);
  },
);

test("every market is found by its name and its currency", () => {
  for (const { id, name, currency } of Object.values(MARKETS)) {
    expect(places(`${name} 10y`)[0], name).toBe(`/rate?market=${id}&term=10y`);
    expect(MARKETS[/market=(\w+)/.exec(places(`10y ${currency}`)[0])[1]].currency).toBe(currency);
  }
});
