import { unescape } from "node:querystring";
import type { Settings } from "./environment";

/** A publisher or a proxy may echo what it was sent. */
export function withoutSecrets(text: string, { blsKey, proxy }: Pick<Settings, "blsKey" | "proxy">): string {
  const passwords = [proxy.http, proxy.https].flatMap((address) => {
    const rest = address.replace(/^\w+:\/\//, "");
    // A long user name without a password is a token.
    const written = /:([^/]+)@[^@]*$/.exec(rest)?.[1] ?? /^([^:/]{8,}):?@/.exec(rest)?.[1];
    return written ? [written, unescape(written)] : [];
  });
  const hidden = passwords.reduce((shown, password) => shown.replaceAll(password, "[password]"), text);
  return blsKey ? hidden.replaceAll(blsKey, "[key]") : hidden;
}
