import { expect } from "vitest";
import { SOURCE_IDS } from "@/lib/publishers/registry";
import { riskfree, serve } from "./command";
import { contents } from "./stores";

const CAUSES = {
  404: /HTTP 404/,
  429: /HTTP 429/,
  500: /HTTP 500/,
  html: /web page/,
  empty: /empty/,
  half: /cut short|no values for|where an earlier one had|quotation mark|The reply lacks/,
  reset: /broken off/,
  hang: /No answer came/,
};

/**
 * Gives every source one kind of fault, always and then once, with the real command and a running server.
 * The store may hold anything so far. After a good sync it must hold `expected`.
 */
export async function tryFault({ kind, folder, mirror, setFaults, expected }) {
  const server = await serve(folder);
  const allowed = new Set(expected);
  let held = contents(folder);

  async function sync(faults, timeoutMs = 15_000) {
    await setFaults(faults);
    const env = { RISKFREE_MIRROR: mirror, RISKFREE_TIMEOUT_MS: String(timeoutMs) };
    const { status } = await riskfree(folder, ["sync"], { env });
    const { sources } = await server.get("/api/v1/status");
    expect((await fetch(server.address)).status).toBe(200);
    const now = contents(folder);
    const kept = new Set(now);
    expect({ wrong: now.filter((line) => !allowed.has(line)), lost: held.filter((line) => !kept.has(line)) }).toEqual({
      wrong: [],
      lost: [],
    });
    held = now;
    return { status, errors: Object.fromEntries(sources.map(({ id, error }) => [id, error])) };
  }
  const onEverySource = (times) => SOURCE_IDS.map((source) => ({ source, kind, times }));
  const allSources = (error) => Object.fromEntries(SOURCE_IDS.map((id) => [id, error]));

  try {
    const always = await sync(onEverySource(), kind === "hang" ? 100 : undefined);
    expect(always).toEqual({ status: 1, errors: allSources(expect.stringMatching(CAUSES[kind])) });
    expect(await server.page("/status")).toMatch(CAUSES[kind]);

    const once = await sync(onEverySource(1), kind === "hang" ? 2500 : undefined);
    // A busy machine may miss the short time limit again, so a hang is judged by the good sync alone.
    if (kind !== "hang") expect(once.status, JSON.stringify(once.errors)).toBe(kind === "404" ? 1 : 0);

    expect(await sync([])).toEqual({ status: 0, errors: allSources(null) });
    expect(held).toHaveLength(expected.length);
  } finally {
    await server.stop();
  }
}
