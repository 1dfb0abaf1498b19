import { expect, test } from "vitest";
import { destinationsFor } from "@/app/_components/site/destinations";

const places = (text, scope = {}) => destinationsFor(text, scope).map(({ href }) => href);

test.each([
  ["4.89 years GBP 11 Oct 2024", ["/rate?market=gb&term=4.89y&date=2024-10-11"]],
  ["10y real", ["/rate?term=10y&kind=real", "/calculators/risk-free?term=10y"]],
  ["5y 10/11/2024", ["/rate?term=5y&date=2024-11-10", "/rate?term=5y&date=2024-10-11"]],
  ["10y Atlantis", []],
  ["real interest rates in the 1970s", ["/decades?market=us&decade=1970#years"]],
  ["1970s Atlantis", []],
  ["lease register", ["/rate/list"]],
  ["sofr invoice", ["/calculators/overnight"]],
])("the box reads %s", (text, expected) => {
  expect(places(text)).toEqual(expected);
});

test("a calculator is found by a word, and takes the page's market with it", () => {
  expect(places("lease", { market: "jp" })[0]).toMatch(/^\/calculators\/lease.*market=jp/);
});
