import { once } from "node:events";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { afterAll, expect, test } from "vitest";
import { href } from "@/lib/parameters/text";
import { COMMAND, environment, start } from "@/tests/support/command";
import { madeUp, PUBLISHED_CURVES, weekdays } from "@/tests/support/figures";
import { newFolder } from "@/tests/support/scratch";
import { contents, storeWith, write } from "@/tests/support/stores";

const DAYS = weekdays("2010-01-04", "2017-12-29");
const store = await storeWith([...PUBLISHED_CURVES, ...madeUp("ca-par-10y", DAYS, 2)], { starter: true });
const client = new Client({ name: "test", version: "1" });
await client.connect(
  new StdioClientTransport({ command: process.execPath, args: [COMMAND, "mcp"], env: environment(store.folder) }),
);
afterAll(() => client.close());

// Listed first, since the client then checks each answer against its tool's output schema.
const { tools } = await client.listTools();
const call = (name, args) => client.callTool({ name, arguments: args });

test("it has seven tools, which only read, with the API's parameters", () => {
  const parameters = Object.fromEntries(
    tools.map(({ name, inputSchema }) => [name, Object.keys(inputSchema.properties ?? {}).join(" ")]),
  );
  expect(parameters).toEqual({
    rate: "term date market kind compounding method start curveDate",
    curve: "date market kind compounding method",
    moves: "market date term period",
    find_series: "query",
    table: "series from to frequency aggregate",
    list_calculators: "",
    calculate: "name fields",
  });
  expect(tools.every(({ annotations, outputSchema }) => annotations.readOnlyHint && outputSchema)).toBe(true);
});

test.each([
  ["rate", "rate", { term: 4.89, date: "2024-10-14", kind: "zero", market: "USD", start: null }],
  ["curve", "curve", { market: "jp", date: "2019-08-30" }],
  ["moves", "moves", { date: "2026-10-19", period: "week" }],
  ["find_series", "series", { query: "Japan 10y" }],
  ["find_series", "series", undefined],
  ["table", "table", { series: ["DGS10", "us-cpi-yoy"], from: 2020, frequency: "annual" }],
  ["list_calculators", "calculators", {}],
])("%s gives the JSON of /api/v1/%s", async (tool, route, args) => {
  const expected = store.get(href(route, args ?? {}), new Date());
  const { structuredContent, content, isError = false } = await call(tool, args);
  expect([isError, structuredContent, JSON.parse(content[0].text)]).toEqual([false, expected, expected]);
});

test("every listed calculator answers as the API does, and none writes", async () => {
  const before = contents(store.folder);
  const { calculators } = (await call("list_calculators")).structuredContent;
  expect(calculators.find(({ name }) => name === "lease").fields.map(({ name }) => name)).toContain("payment");
  for (const { name } of calculators) {
    const { structuredContent, content } = await call("calculate", { name });
    const api = () => store.get(`calculators/${name}`, new Date());
    if (structuredContent) expect(structuredContent).toEqual(api());
    else expect(api).toThrow(content[0].text.replace(/^\w+: /, ""));
  }
  const { results } = (await call("calculate", { name: "convert", fields: { rate: 8, from: "semiannual" } }))
    .structuredContent;
  expect(results.annual).toBe(8.16);
  expect(contents(store.folder)).toEqual(before);
});

test.each([
  ["rate", {}, /^term: It is required/],
  ["rate", { term: "1y", date: "2026-09-02" }, /^No .*2025-12-31/],
  ["rate", { term: "1y", format: "text" }, /"format" is not a parameter/],
  ["rate", { term: { years: 1 } }, /^term: It must be text or a number/],
  ["table", { series: "ca-par-10y" }, /2,08\d rows.*2,000.*frequency to monthly or annual/],
  ["calculate", { name: "mortgage" }, /no calculator "mortgage"/],
  ["calculate", { name: "convert", rate: 8 }, /"rate" is not a parameter here. Use name or fields/],
  ["calculate", { name: "convert", fields: "rate=8" }, /^fields: It must be an object/],
])("%s with %j is a tool error", async (tool, args, message) => {
  expect(await call(tool, args)).toMatchObject({ isError: true, content: [{ text: expect.stringMatching(message) }] });
});

test("a table of exactly 2,000 rows is answered", async () => {
  expect((await call("table", { series: "ca-par-10y", to: DAYS[1999] })).structuredContent.rows).toHaveLength(2000);
});

test("it sees what a later sync brings", async () => {
  await write(store.folder, [{ series: "ca-par-10y", date: "2018-01-02", value: 2.08 }]);
  expect((await call("table", { series: "ca-par-10y", from: 2018, to: 2018 })).structuredContent.rows).toEqual([
    ["2018-01-02", 2.08],
  ]);
});

test("with a new store, it prints only the protocol, and ends with its input", async () => {
  const { child, done } = start(newFolder(), ["mcp"], { input: null });
  async function ask(id, method, params) {
    child.stdin.write(`${JSON.stringify({ jsonrpc: "2.0", id, method, params })}\n`);
    await once(child.stdout, "data");
  }
  await ask(1, "initialize", {
    protocolVersion: "2025-06-18",
    capabilities: {},
    clientInfo: { name: "test", version: "1" },
  });
  await ask(2, "tools/call", { name: "rate", arguments: { term: "10y" } });
  child.stdin.end();
  const { status, stdout } = await done;
  const replies = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect([status, replies]).toMatchObject([0, [{ id: 1 }, { id: 2, result: { structuredContent: { value: 5.15 } } }]]);
});
