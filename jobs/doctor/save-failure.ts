import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { VERSION } from "@/lib/runtime/installation";
import type { Settings } from "@/lib/settings/environment";
import { withoutSecrets } from "@/lib/settings/secrets";
import type { FailedRequest } from "./check-source";

/** Writes what was asked and what came back, for a bug report: `NAME.txt`, and `NAME.reply` if there was one. */
export function saveFailure(folder: string, source: string, failure: FailedRequest, settings: Settings): void {
  const { feed, address, cause, reply } = failure;
  const name = join(folder, `${source}.${feed.replace(/\W/g, "-")}`);
  const facts = [
    `riskfree ${VERSION}, Node ${process.versions.node} on ${process.platform}, ${new Date().toISOString()}`,
    `Request: ${address}`,
    `Reply: ${reply ? `HTTP ${reply.status}, ${reply.headers.get("content-type") ?? "no type"}, ${reply.bytes.length} bytes` : "none"}`,
    `Cause: ${cause}`,
  ];
  writeFileSync(`${name}.txt`, withoutSecrets(`${facts.join("\n")}\n`, settings));
  // Latin-1 keeps every other byte as it came.
  if (reply)
    writeFileSync(`${name}.reply`, withoutSecrets(Buffer.from(reply.bytes).toString("latin1"), settings), "latin1");
}
