import { resolve } from "node:path";
import envPaths from "env-paths";
import { z } from "zod";
import { invalid } from "@/lib/core/refusal";
import { SOURCE_IDS } from "@/lib/publishers/registry";

export interface Settings {
  dataFolder: string;
  mirror: string | undefined;
  starter: boolean;
  /** The longest silence from a publisher. Waits between attempts are in proportion to it. */
  timeoutMs: number;
  blsKey: string | undefined;
  /** As written, and empty where unset. Only a command that goes online checks them. */
  proxy: { http: string; https: string; except: string };
  sources: readonly string[];
}

const TIMEOUT = "must be a whole number of milliseconds from 1 to 600000";

const environment = z.object({
  RISKFREE_DATA: z.string().optional(),
  RISKFREE_MIRROR: z.url({ protocol: /^https?$/, error: "must be an http or https address" }).optional(),
  RISKFREE_STARTER: z.enum(["on", "off"], "must be on or off").default("on"),
  RISKFREE_TIMEOUT_MS: z.coerce.number(TIMEOUT).int(TIMEOUT).min(1, TIMEOUT).max(600_000, TIMEOUT).default(60_000),
  RISKFREE_SOURCES: z
    .string()
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(z.enum(SOURCE_IDS, `must list some of ${SOURCE_IDS.join(", ")}`)))
    .optional(),
  BLS_API_KEY: z.string().trim().optional(),
});

export function readSettings(variables: Record<string, string | undefined> = process.env): Settings {
  const set = Object.entries(variables).filter(([, value]) => value?.trim());
  const { data, error } = environment.safeParse(Object.fromEntries(set));
  if (error) throw invalid(error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join(" "));
  const inEitherCase = (name: string): string =>
    [variables[name.toLowerCase()], variables[name]].map((value) => value?.trim()).find(Boolean) ?? "";
  return {
    dataFolder: resolve(data.RISKFREE_DATA ?? envPaths("riskfree", { suffix: "" }).data),
    mirror: data.RISKFREE_MIRROR?.replace(/\/+$/, ""),
    starter: data.RISKFREE_STARTER === "on",
    timeoutMs: data.RISKFREE_TIMEOUT_MS,
    blsKey: data.BLS_API_KEY,
    proxy: { http: inEitherCase("HTTP_PROXY"), https: inEitherCase("HTTPS_PROXY"), except: inEitherCase("NO_PROXY") },
    sources: SOURCE_IDS.filter((id) => data.RISKFREE_SOURCES?.includes(id) ?? true),
  };
}
