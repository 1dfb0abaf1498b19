import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { exampleOf, pathOf } from "@/lib/api/paths";
import { OPERATIONS } from "@/lib/operations";
import { serve } from "@/tests/support/command";
import { curve, PUBLISHED_CURVES } from "@/tests/support/figures";
import { storeWith, write } from "@/tests/support/stores";

const { folder } = await storeWith(PUBLISHED_CURVES, { starter: true });
const server = await serve(folder);
afterAll(server.stop);

const ask = (path, options = {}) => fetch(server.address + path, options);

test.each([
  ["rate?term=banana", 400, "term"],
  ["rate?term=0", 400, "term"],
  ["rate", 400, "term"],
  ["rate?term=1y&date=2024-02-30", 400, "date"],
  ["rate?term=1y&date=2999-01-01", 400, "in the future"],
  ["rate?term=1y&compunding=annual", 400, "compunding"],
  ["rate?term=1y&term=2y", 400, "more than once"],
  ["rate?term=1y&kind=forward", 400, "start"],
  ["series/us-cpi?frequency=daily", 400, "frequency"],
  ["series/us-cpi?from=2020-01&to=2019-01", 400, "from"],
  ["rate?term=1y&date=2026-09-02", 404, "2025-12-31"],
  ["series/us-par-11y", 404, "us-par-11y"],
  ["series/constructor", 404, "constructor"],
  ["calculators/mortgage", 404, "risk-free"],
  ["nothing", 404, "openapi.json"],
])("%s is a %i that names %s", async (path, status, cause) => {
  const response = await ask(`/api/v1/${path}`);
  expect([response.status, response.headers.get("content-type")]).toEqual([status, "application/problem+json"]);
  expect(await response.json()).toMatchObject({
    status,
    code: status === 400 ? "invalid" : "unavailable",
    detail: expect.stringContaining(cause),
  });
});

test.each(OPERATIONS)("the example of $name answers as the OpenAPI document says", async (operation) => {
  const { openapi, paths } = await (await ask("/api/v1/openapi.json")).json();
  const [method, body] = operation.takesFile ? ["post", "date,term,payment\n2024-10-11,5y,100\n"] : ["get"];
  const [documented, example] = [paths[pathOf(operation)][method], exampleOf(operation)];
  expect([openapi, documented["x-example"]]).toEqual(["3.1.0", example]);
  const formats = documented.parameters.find(({ name }) => name === "format")?.schema.enum ?? [""];
  for (const format of formats) {
    const address = new URL(example, server.address);
    if (format) address.searchParams.set("format", format);
    const response = await fetch(address, { method, body });
    expect(response.status, address.href).toBe(200);
    expect(Object.keys(documented.responses[200].content)).toContain(
      response.headers.get("content-type").split(";")[0],
    );
    if (operation.output && ["json", ""].includes(format))
      expect(operation.output.safeParse(await response.json()).error).toBeUndefined();
  }
});

describe("caching", () => {
  test("an ETag gets a 304 until a write changes the data", async () => {
    const path = "/api/v1/rate?term=10y&date=2004-06-01&format=text";
    const headers = { "if-none-match": (await ask(path)).headers.get("etag") };
    expect((await ask(path, { headers })).status).toBe(304);
    await write(folder, curve("us-par", "2004-06-01", { "10y": 4.72 }));
    expect(await (await ask(path, { headers })).text()).toBe("4.72");
  });

  test("a long reply is compressed for those who accept it", async () => {
    const encodingFor = async (accepted) =>
      (await ask("/api/v1/series", { headers: { "accept-encoding": accepted } })).headers.get("content-encoding");
    expect(await Promise.all(["gzip, br", "identity", "gzip;q=0"].map(encodingFor))).toEqual(["gzip", null, null]);
  });
});

test("any origin may read, and nobody may write", async () => {
  for (const [method, status] of Object.entries({ GET: 200, HEAD: 200, OPTIONS: 204, POST: 405, DELETE: 405 })) {
    const response = await ask("/api/health", { method });
    expect([method, response.status, response.headers.get("access-control-allow-origin")]).toEqual([
      method,
      status,
      "*",
    ]);
  }
});

test("no parameters end in a 500, NaN or Infinity", async () => {
  const fitting = {
    term: ["1d", "3m", "4.89", "100y", "2027-01-15", "1990-01-01"],
    start: ["0", "5y", "99y", "2027-01-15"],
    date: ["1000-01-01", "2004-06-01", "2019-08-30", "2026-10-08", "2026-10-19"],
    from: ["1000-01", "2025-10", "2999-12-31"],
    to: ["1000-01", "2025-10", "2999-12-31"],
    points: ["2", "3", "100000"],
    series: ["us-cpi", "us-zero-10y", "it-long-10y", "br-cpi-yoy", "__proto__"],
  };
  const { paths } = await (await ask("/api/v1/openapi.json")).json();
  const routes = Object.entries(paths).filter(([path, { get }]) => get && !path.includes("calculators"));
  const requests = routes.map(([path, { get }]) => {
    const values = get.parameters.map(({ name, schema }) => [
      name,
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(...(schema.enum ?? fitting[name] ?? fitting.series)) },
        { weight: 1, arbitrary: fc.string({ unit: "grapheme" }) },
      ),
    ]);
    return fc.record(Object.fromEntries(values), { requiredKeys: [] }).map(({ id = "us-par-10y", ...query }) => {
      return `${path.replace("{id}", `${encodeURIComponent(id).replaceAll(".", "-")}`)}?${new URLSearchParams(query)}`;
    });
  });
  await fc.assert(
    fc.asyncProperty(fc.oneof(...requests), async (path) => {
      const response = await ask(path);
      expect(path === "/api/health?fresh=1" ? [503] : [200, 400, 404]).toContain(response.status);
      expect(await response.text()).not.toMatch(/NaN|Infinity|undefined|"value":null/);
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
});
