import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rateRecord } from "@/app/rate/record";
import { parseTerm } from "@/lib/finance/terms";
import { rateQuestion } from "@/lib/rates/rate";
import { curve, PUBLISHED_CURVES } from "@/tests/support/figures";
import { storeWith, write } from "@/tests/support/stores";

const { get, text, reader } = await storeWith(PUBLISHED_CURVES, { starter: true });

describe("on 2024-10-11", () => {
  // QuantLib 1.29, from the Treasury's curve
  test.each([
    ["term=4.89", 3.87835],
    ["term=4.89&kind=zero&compounding=continuous", 3.838166],
    ["term=45d&kind=zero&compounding=continuous", 4.839066],
    ["term=5y&start=5y&kind=forward&compounding=continuous", 4.284992],
  ])("%s is %s", (query, value) => {
    expect(get(`rate?date=2024-10-11&${query}`)).toMatchObject({
      value: expect.closeTo(value, 6),
      extrapolated: false,
    });
  });

  test("a zero rate comes with its discount factor, and its last step ends in it", () => {
    const { discountFactor, workings } = get("rate?date=2024-10-11&term=4.89&kind=zero&compounding=continuous");
    expect(discountFactor).toBeCloseTo(0.8288746802, 9);
    expect(workings.at(-1).formula).toBe("ln(1 / 0.8288746802) / 4.89 = 3.838166%");
  });

  test("the evidence is the published tenors on either side", () => {
    expect(get("rate?date=2024-10-11&term=4.89").inputs).toMatchObject([
      { series: "us-par-3y", value: 3.85, source: "treasury-par", page: expect.stringContaining("=202410") },
      { series: "us-par-5y", value: 3.88, date: "2024-10-11", retrievedAt: expect.any(String) },
    ]);
  });

  test("a rate changes with no tenor outside its evidence", async () => {
    const other = await storeWith(PUBLISHED_CURVES);
    const day = PUBLISHED_CURVES.filter(({ date }) => date === "2024-10-11");
    const questions = fc.tuple(
      fc.integer({ min: 1, max: 12_000 }),
      fc.constantFrom("par", "zero", "real", "breakeven"),
    );
    for (const [days, kind] of fc.sample(questions, 40)) {
      const path = `rate?date=2024-10-11&term=${days}d&kind=${kind}`;
      const { value, inputs } = get(path);
      const isCited = ({ series }) => inputs.some((input) => input.series === series);
      await write(
        other.folder,
        day.map((point) => ({ ...point, value: point.value + (isCited(point) ? 0 : 1) })),
      );
      expect(other.get(path).value, path).toBe(value);
    }
  });
});

describe("the date rule", () => {
  test("a holiday is answered by the day before, and says so", () => {
    expect(get("rate?term=10y&date=2024-10-14")).toMatchObject({
      value: 4.08,
      date: "2024-10-11",
      requestedDate: "2024-10-14",
      warnings: [expect.stringMatching(/no curve for 2024-10-14.*2024-10-11/)],
    });
  });

  test("a curve reaches ten days and no further", () => {
    expect(get("rate?term=10y&date=2024-10-21").date).toBe("2024-10-11");
    expect(() => get("rate?term=10y&date=2024-10-22")).toThrow("The nearest earlier one is 2024-10-11");
  });

  test("the newest curve turns stale once another is overdue", () => {
    expect(get("rate?term=10y", new Date("2026-10-21T12:00Z")).stale).toBe(false);
    expect(get("rate?term=10y", new Date("2026-10-26T12:00Z"))).toMatchObject({ value: 5.15, stale: true });
  });

  test("a breakeven takes both yields from the newest day that has both", async () => {
    const store = await storeWith([...PUBLISHED_CURVES, ...curve("us-par", "2024-10-15", { "10y": 9 })]);
    expect(store.get("rate?term=10y&kind=breakeven")).toMatchObject({ date: "2024-10-11", value: 2.33 });
  });
});

describe("outside the published tenors", () => {
  test("30 years on 2004-06-01 is the 20-year, flagged", () => {
    const warnings = [expect.stringContaining("Extrapolated")];
    expect(get("rate?term=30y&date=2004-06-01")).toMatchObject({ value: 5.45, extrapolated: true, warnings });
  });

  test("under five years the 5-year breakeven is held flat", () => {
    expect(get("rate?term=2y&kind=breakeven")).toMatchObject({ value: 2.38, extrapolated: true });
    expect(get("rate?term=2y&kind=real")).toMatchObject({ value: 2.39, extrapolated: true });
  });
});

describe("the short end", () => {
  test.each(["linear", "monotone-convex"])("by the %s method, par and zero agree at one month", async (method) => {
    const store = await storeWith(curve("us-par", "2024-06-03", { "1m": 5.49, "3m": 5.52, "6m": 5.39, "1y": 5.14 }));
    for (const kind of ["par", "zero"])
      expect(store.get(`rate?term=1m&kind=${kind}&compounding=continuous&method=${method}`).value).toBeCloseTo(
        5.416,
        3,
      );
  });

  test("under the shortest gilt, the line starts from SONIA, and both ends are named", () => {
    const answer = get("rate?term=3m&market=gb&date=2026-10-07");
    // SONIA of 3.7313 is 3.80160 annual and 3.76614 semiannual. A twentieth of the way to 4.9428:
    expect(answer).toMatchObject({
      value: expect.closeTo(3.82497, 4),
      extrapolated: true,
      inputs: [{ series: "gb-par-5y" }, { series: "gb-sonia", date: "2026-08-05" }],
      warnings: [expect.stringMatching(/SONIA.*3\.7313% on 2026-08-05.*5-year rate, 4\.9428%/)],
    });
    expect(
      get("calculators/fx-forward?spot=1.3&foreignMarket=gb&term=3m&date=2026-10-09").results.points,
    ).toBeGreaterThan(0);
  });

  test.each([
    ["2026-07-08", false],
    ["2026-07-07", true],
    ["2026-10-08", true],
  ])("an overnight rate of %s is passed over on 2026-10-07: %s", async (date, isFlat) => {
    const store = await storeWith([
      ...curve("gb-par", "2026-10-07", { "5y": 4.9428 }),
      { series: "gb-sonia", date, value: 3.7 },
    ]);
    const { value, warnings } = store.get("rate?term=3m&market=gb");
    expect([value === 4.9428, warnings.join().includes("held flat")]).toEqual([isFlat, isFlat]);
  });

  test("a curve that starts within three months has no need of it", () => {
    expect(get("rate?term=1d")).toMatchObject({ value: 4.11, inputs: [{ series: "us-par-1m" }] });
  });
});

describe("evidence", () => {
  const citation = (term, choices) =>
    reader.read((store) => rateRecord(store, rateQuestion(parseTerm(term), choices)).citation);

  test("a published value is cited as published, and any other as calculated", () => {
    expect(citation("10y", { date: "2024-10-11" })).toMatch(
      /4\.08%, semiannual compounding\. As published by the US Treasury.*retrieved 19 Oct 2026/,
    );
    for (const [term, choices] of [
      ["9y", {}],
      ["10y", { kind: "zero" }],
      ["10y", { compounding: "annual" }],
      ["10y", { market: "ea" }],
      ["5y", { market: "br" }],
    ])
      expect(citation(term, choices)).toContain("Calculated by riskfree");
  });

  test.each(["term=10y", "term=7.3", "term=30y&method=monotone-convex", "term=10y&market=de"])(
    "an auditor can redo each discount factor of the zero rate at %s from the table alone",
    (question) => {
      const { couponFactors, years, discountFactor } = get(`rate?kind=zero&${question}`);
      let earlier = 0;
      for (const { rate, discountFactor: factor } of couponFactors) {
        const coupon = (rate / 100) * couponFactors[0].years;
        expect(factor).toBeCloseTo((1 - coupon * earlier) / (1 + coupon), 9);
        earlier += factor;
      }
      const [before, after] = couponFactors.slice(-2);
      const share = (years - before.years) / (after.years - before.years);
      expect(discountFactor).toBeCloseTo(before.discountFactor ** (1 - share) * after.discountFactor ** share, 12);
    },
  );

  test("and a par yield that comes from zero rates", () => {
    const { couponFactors, value } = get("rate?market=ea&term=10y&compounding=annual");
    const factors = couponFactors.map(({ years, rate }) => Math.exp((-rate / 100) * years));
    expect(value).toBeCloseTo((100 * (1 - factors.at(-1))) / factors.reduce((total, each) => total + each), 9);
    expect(get("rate?term=10y").couponFactors).toBeUndefined();
  });

  test("a month's mean is not cited as a day's yield", () => {
    expect(citation("10y", { market: "it" })).toContain("for September 2026 (the month's mean)");
  });

  test("a bundled value was never retrieved", () => {
    expect(get("rate?term=10y").inputs).toMatchObject([{ origin: "bundled", retrievedAt: null }]);
    expect(citation("10y", {})).not.toContain("retrieved");
  });

  test("a history says which of its values are bundled, derived ones too", () => {
    const bundled = { first: "2026-09-18", last: "2026-10-19", count: 4 };
    expect(get("series/us-breakeven-10y").bundled).toEqual({ ...bundled, first: "2008-09-15", count: 9, all: false });
    expect(get("series/us-par-10y?from=2026-01").bundled).toEqual({ ...bundled, all: true });
    expect(get("series/us-par-10y?from=2024&to=2025-01").bundled).toBeNull();
    expect(get("series/us-expost-10y?from=1900-01&to=1900-12").bundled).toMatchObject({ count: 12, all: true });
  });
});

describe("other markets", () => {
  test.each([
    ["de", "par", 3.47, "annual"],
    ["ea", "zero", 3.5922, "continuous"],
    ["gb", "par", 5.3852, "semiannual"],
    ["it", "par", 4.362, "annual"],
  ])("%s keeps its own quotation", (market, kind, value, compounding) => {
    expect(get(`rate?term=10y&market=${market}&kind=${kind}`)).toMatchObject({ value, compounding });
  });

  test("what a market does not publish is refused", () => {
    expect(() => get("rate?term=5y&market=it")).toThrow("only the monthly 10-year");
    expect(() => get("rate?term=10y&market=de&kind=real")).toThrow("only, not for Germany");
  });
});

test("0.00 is a rate", async () => {
  const store = await storeWith(curve("us-par", "2020-03-25", { "1m": 0, "3m": 0, "1y": 0.19 }));
  expect(store.get("rate?term=3m&kind=zero")).toMatchObject({ value: 0, discountFactor: 1 });
  expect(store.get("curve").points).toHaveLength(3);
});

test("a curve names its neighbouring days, and tells published points from derived ones", () => {
  expect(get("curve?date=2026-10-16")).toMatchObject({ previousDate: "2026-10-09", nextDate: "2026-10-19" });
  expect(get("curve?kind=real").points[0]).toMatchObject({ tenor: "5y", years: 5, value: 2.56, published: true });
  expect(get("curve?kind=zero").points[0].published).toBe(false);
});

test("format=text is the bare number", () => {
  expect(text("rate?term=10y&kind=breakeven&format=text")).toBe("2.35");
});
