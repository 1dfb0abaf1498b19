import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { riskfree } from "@/tests/support/command";
import { behindOwnCertificate, startProxy } from "@/tests/support/network";
import { syncSetup } from "@/tests/support/syncs";

async function network() {
  const { standIn, folder } = await syncSetup();
  const [proxy, secure] = [await startProxy("me:p@ss-word"), await behindOwnCertificate(standIn.address)];
  const sync = (env) => riskfree(folder, ["sync", "ons"], { env: { RISKFREE_MIRROR: standIn.address, ...env } });
  return { sync, proxy, secure, folder, through: `http://me:p%40ss-word@${proxy.host}` };
}

test("HTTP_PROXY carries a plain mirror, in either case, unless NO_PROXY names it", async () => {
  const { sync, proxy, through } = await network();
  expect((await sync({ HTTP_PROXY: through, NO_PROXY: "example.invalid,127.0.0.1" })).status).toBe(0);
  expect(proxy.seen).toEqual([]);
  for (const env of [{ HTTP_PROXY: through }, { http_proxy: through.replace("http://", "") }])
    expect((await sync(env)).status).toBe(0);
  expect(proxy.seen).toEqual(["GET", "GET"]);
});

test("an unknown certificate is named with its cure, directly and through HTTPS_PROXY", async () => {
  const { sync, proxy, secure, through } = await network();
  for (const route of [{}, { HTTPS_PROXY: through }]) {
    const env = { RISKFREE_MIRROR: secure.address, ...route };
    expect(await sync(env)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/UNABLE_TO_VERIFY_LEAF_SIGNATURE.*NODE_EXTRA_CA_CERTS/),
    });
    expect((await sync({ ...env, NODE_EXTRA_CA_CERTS: secure.rootFile })).status).toBe(0);
  }
  expect(proxy.seen).toEqual(["CONNECT", "CONNECT"]);
});

test("a proxy's failure is named, and its password is never shown or stored", async () => {
  const { sync, proxy, secure, folder } = await network();
  const wrong = `http://me:hunter2@${proxy.host}`;
  for (const [env, cause] of [
    [{ HTTP_PROXY: wrong }, "HTTP 407"],
    [{ HTTPS_PROXY: wrong, RISKFREE_MIRROR: secure.address }, "HTTP 407"],
    [{ HTTP_PROXY: "http://me:hunter2@127.0.0.1:2" }, "or the proxy in front of it, could not be reached"],
    [{ HTTPS_PROXY: "http://me:hunter2#@[" }, "HTTPS_PROXY must be an address"],
  ]) {
    const { status, stderr } = await sync(env);
    expect([status > 0, stderr]).toEqual([true, expect.stringContaining(cause)]);
    const files = readdirSync(folder).map((name) => readFileSync(join(folder, name), "latin1"));
    expect([stderr, ...files].some((text) => text.includes("hunter2"))).toBe(false);
  }
});

test("a proxy's user name is sent without a password too, and to no other proxy", async () => {
  const { sync, secure } = await network();
  const [proxy, other] = [await startProxy("a-t@ken:"), await startProxy("other:word")];
  const [token, pair] = [`http://a-t%40ken@${proxy.host}`, `http://other:word@${other.host}`];
  const tunnelled = { RISKFREE_MIRROR: secure.address, NODE_EXTRA_CA_CERTS: secure.rootFile };
  for (const env of [
    { HTTP_PROXY: token, HTTPS_PROXY: pair },
    { HTTP_PROXY: pair, HTTPS_PROXY: token, ...tunnelled },
    { HTTP_PROXY: token, HTTPS_PROXY: pair, ...tunnelled },
  ])
    expect((await sync(env)).status).toBe(0);
  expect([proxy.seen, other.seen]).toEqual([["GET", "CONNECT"], ["CONNECT"]]);
});
