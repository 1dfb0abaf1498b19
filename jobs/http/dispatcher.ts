import { setDefaultAutoSelectFamilyAttemptTimeout } from "node:net";
import { unescape } from "node:querystring";
import { type Dispatcher, EnvHttpProxyAgent } from "undici";
import { invalid } from "@/lib/core/refusal";
import type { Settings } from "@/lib/settings/environment";

/** Node's own 250 ms gives up a distant IPv4 address for a broken IPv6 one (nodejs/node issue 54359). */
const MS_FOR_EACH_ADDRESS = 2500;

/** As curl does, it takes `host:port` for an http proxy. The message never repeats the value, which may hold a password. */
function proxyAddress(written: string, variable: string): string {
  if (written === "") return "";
  const address = written.includes("://") ? written : `http://${written}`;
  if (/^(https?|socks5?):\/\/[^/?#]+\/?$/i.test(address) && URL.canParse(address) && !/%(?![\da-f]{2})/i.test(address))
    return address;
  throw invalid(
    `${variable} must be an address such as http://user:password@host:8080, with any symbol in the password percent-encoded.`,
  );
}

/** Undici sends credentials only if both parts are there, but some proxies take a token as the one or the other. */
function basicCredentials(address: string): string | undefined {
  const { username, password } = address ? new URL(address) : { username: "", password: "" };
  if (!username && !password) return undefined;
  return `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString("base64")}`;
}

export type NetworkSettings = Pick<Settings, "proxy" | "mirror" | "timeoutMs">;

/** Connects directly, or through the proxy that the settings name. */
export function createDispatcher({ proxy, mirror, timeoutMs }: NetworkSettings): Dispatcher {
  setDefaultAutoSelectFamilyAttemptTimeout(MS_FOR_EACH_ADDRESS);
  const [plain, secure] = [proxyAddress(proxy.http, "HTTP_PROXY"), proxyAddress(proxy.https, "HTTPS_PROXY")];
  // Every publisher is on https, and a mirror stands for them all, so one proxy carries every request.
  const used = /^http:/i.test(mirror ?? "") ? plain : secure || plain;
  return new EnvHttpProxyAgent({
    httpProxy: used,
    httpsProxy: used,
    token: basicCredentials(used),
    noProxy: proxy.except,
    // Many proxies refuse a tunnel to any port but 443, so plain http goes to them as plain requests.
    proxyTunnel: false,
    connectTimeout: timeoutMs,
    // The client keeps time itself.
    headersTimeout: 0,
    bodyTimeout: 0,
  });
}
