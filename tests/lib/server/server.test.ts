import { get } from "node:http";
import { createConnection } from "node:net";
import { buffer, text } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { CALCULATORS } from "@/lib/calculators/registry";
import { range } from "@/lib/core/arrays";
import { connect, storeFile } from "@/lib/store/connection";
import { serve } from "@/tests/support/command";
import { curve } from "@/tests/support/figures";
import { newFolder } from "@/tests/support/scratch";
import { storeWith, write } from "@/tests/support/stores";

const { folder } = await storeWith([], { starter: true });
const server = await serve(folder);
afterAll(server.stop);

test("it listens on loopback, and sends security headers with new and cached pages alike", async () => {
  expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:/);
  for (const path of ["/guide", "/guide", "/nothing", "/api/health"]) {
    expect(Object.fromEntries((await fetch(server.address + path)).headers)).toMatchObject({
      "content-security-policy": expect.stringMatching(/^default-src 'self'; script-src 'self' 'nonce-[^']+';/),
      "x-content-type-options": "nosniff",
    });
  }
});

const raw = (path, headers = {}, method = "GET") =>
  new Promise((resolve) => get(server.address + path, { headers, method }, resolve));

test("a page is drawn once, and each sending has a nonce of its own on every script", async () => {
  const nonces = [];
  for (const expected of ["fwd=miss", "hit", "hit"]) {
    const response = await fetch(`${server.address}/?term=4y`);
    const [, nonce] = /'nonce-([^']+)'/.exec(response.headers.get("content-security-policy"));
    const inPage = [...`${response.headers.get("link")} ${await response.text()}`.matchAll(/nonce="([^"]*)"/g)];
    expect(response.headers.get("cache-status")).toBe(`riskfree; ${expected}`);
    expect(new Set(inPage.map(([, each]) => each))).toEqual(new Set([nonce]));
    nonces.push(nonce);
  }
  expect(new Set(nonces).size).toBe(3);
});

test("pages, scripts, downloads and the API are compressed for a client that asks, and for no other", async () => {
  const [script] = /\/_next\/static\/[^"]+\.js/.exec(await server.page("/guide"));
  for (const path of ["/guide", script, "/history/csv?series=us-long-10y&range=all", "/api/v1/series/us-long-10y"]) {
    const packed = await raw(path, { "accept-encoding": "gzip" });
    const bytes = await buffer(packed);
    expect(packed.headers).toMatchObject({ "content-encoding": "gzip", "content-length": String(bytes.length) });
    expect(packed.headers.vary).toContain("accept-encoding");
    for (const headers of [{}, { "accept-encoding": "gzip;q=0" }]) {
      const plain = await raw(path, headers);
      expect(plain.headers["content-encoding"]).toBeUndefined();
      expect((await buffer(plain)).length).toBe(gunzipSync(bytes).length);
    }
    expect((await raw(path, {}, "HEAD")).headers["content-length"]).toBe(String(gunzipSync(bytes).length));
  }
});

test("an idle connection is kept for longer than a proxy's minute", async () => {
  const { headers } = await raw("/api/health", { connection: "keep-alive" });
  expect(Number(/timeout=(\d+)/.exec(headers["keep-alive"])[1])).toBeGreaterThan(60);
});

test("no cache serves a figure that another process has replaced", async () => {
  const paths = ["/", "/calculators/risk-free", "/history?series=us-par-10y", "/api/v1/series/us-par-10y"];
  for (const path of [...paths, ...paths]) expect(await server.page(path)).not.toContain("23.77");
  await write(folder, curve("us-par", "2026-10-19", { "10y": 23.77 }));
  for (const path of paths) expect(await server.page(path)).toContain("23.77");
});

test("health with fresh=1 is 503 until the US curve is current", async () => {
  const own = await storeWith(curve("us-par", "2024-10-11", { "10y": 4.08 }));
  const { address, stop } = await serve(own.folder);
  onTestFinished(stop);
  const statuses = () =>
    Promise.all(["", "?fresh=1"].map(async (query) => (await fetch(`${address}/api/health${query}`)).status));
  expect(await statuses()).toEqual([200, 503]);
  await write(own.folder, curve("us-par", new Date().toISOString().slice(0, 10), { "10y": 4.1 }));
  expect(await statuses()).toEqual([200, 200]);
});

test("one visitor's Host header never shapes another's page", async () => {
  const pageFor = (host) =>
    new Promise((resolve) => get(`${server.address}/developers`, { headers: { host } }, resolve)).then(text);
  expect(await pageFor("first.invalid")).toContain("http://first.invalid/api/");
  expect(await pageFor("second.invalid")).not.toContain("first.invalid");
});

test("every page answers on an empty store, and a store that breaks shows no path or stack", async () => {
  const empty = newFolder();
  const own = await serve(empty, { env: { RISKFREE_STARTER: "off" } });
  onTestFinished(own.stop);
  const pages = ["", "rate", "curve", "history", "decades", "world", "guide", "status"];
  for (const page of [...pages, ...CALCULATORS.map(({ name }) => `calculators/${name}`)]) {
    const response = await fetch(`${own.address}/${page}`);
    expect([page, response.status]).toEqual([page, 200]);
    expect(await response.text()).not.toMatch(/NaN|Infinity/);
  }

  const connection = connect(storeFile(empty));
  connection.exec("DROP TABLE DataVersion");
  connection.close();
  for (const path of ["/", "/api/health"]) {
    const response = await fetch(own.address + path);
    expect(response.status).toBe(500);
    expect(await response.text()).not.toMatch(/DataVersion|riskfree\.db|node_modules/);
  }
  expect((await own.stop()).stderr).toContain("no such table");
});

test("wrong parameters on any page get a message, and stay text", async () => {
  const names =
    "term date market kind start series from to range pin decade sort yield flows usInflation frequency points";
  const pages = [
    "",
    "rate",
    "curve",
    "history",
    "decades",
    "world",
    "calculators/risk-free",
    "calculators/present-value",
  ];
  for (const page of pages) {
    for (const name of names.split(" ")) {
      const response = await fetch(`${server.address}/${page}?${name}=${encodeURIComponent("<img src=x>'--")}`);
      expect([page, name, response.status]).toEqual([page, name, 200]);
      expect(await response.text()).not.toContain("<img src=x>");
    }
  }
});

test("clients that never finish asking, or never read, do not hold up other pages", async () => {
  const stuck = ["GET /guide?unread", "POST /guide"].flatMap((line) =>
    range(1, 3).map((count) => {
      const socket = createConnection(new URL(server.address).port, "127.0.0.1");
      socket.pause().write(`${line}${count} HTTP/1.1\r\nhost: here\r\ncontent-length: 99\r\n\r\n`);
      return socket;
    }),
  );
  onTestFinished(() => stuck.forEach((socket) => socket.destroy()));
  const terms = range(1, 20);
  const pages = await Promise.all(terms.map((years) => server.page(`/?term=${years}y`)));
  expect(pages.map((page) => /The (\d+)-year risk-free rate/.exec(page)[1])).toEqual(terms.map(String));
});
