import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { type Browser, chromium } from "@playwright/test";
import { PACKAGE_ROOT } from "@/lib/runtime/installation";
import { findChromium } from "@/scripts/chromium.js";

export const COMMAND = join(PACKAGE_ROOT, "bin", "riskfree.js");

export interface Server {
  readonly address: string;
  readonly pid: number | undefined;
}

export function environment(folder: string): NodeJS.ProcessEnv {
  return { ...process.env, RISKFREE_DATA: folder, NEXT_TELEMETRY_DISABLED: "1" };
}

/** Runs Node to its end, and gives what it printed. */
export async function runNode(args: readonly string[], folder: string): Promise<string> {
  const child = spawn(process.execPath, args, { env: environment(folder) });
  const [output, messages] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
  if (child.exitCode !== 0) throw new Error(`${args.join(" ")} failed:\n${messages}`);
  return output;
}

/** Runs a server that prints its address, for as long as `work` takes. */
export async function withNodeServer<T>(
  args: readonly string[],
  folder: string,
  work: (server: Server) => Promise<T>,
): Promise<T> {
  const child = spawn(process.execPath, args, { env: environment(folder), stdio: ["ignore", "pipe", "ignore"] });
  const exited = once(child, "exit");
  try {
    const address = await new Promise<string>((resolve, reject) => {
      child.stdout.on("data", (chunk) => {
        const [found] = /http:\/\/[\d.:]+/.exec(String(chunk)) ?? [];
        if (found) resolve(found);
      });
      void exited.then(() => reject(new Error(`${args.join(" ")} did not start.`)));
    });
    return await work({ address, pid: child.pid });
  } finally {
    child.kill();
    await exited;
  }
}

export function withRiskfree<T>(folder: string, work: (server: Server) => Promise<T>): Promise<T> {
  return withNodeServer([COMMAND, "serve", "--no-sync", "--port", "0"], folder, work);
}

export function withBrowser<T>(folder: string, work: (browser: Browser, address: string) => Promise<T>): Promise<T> {
  return withRiskfree(folder, async ({ address }) => {
    const browser = await chromium.launch({ executablePath: findChromium() });
    return work(browser, address).finally(() => browser.close());
  });
}

export const PRINT_PEAK_KB =
  'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

/** The time and the peak memory of a command that prints nothing itself. */
export async function costOf(args: readonly string[], folder: string): Promise<{ seconds: number; megabytes: number }> {
  const start = performance.now();
  const kilobytes = Number(await runNode(["--import", PRINT_PEAK_KB, COMMAND, ...args], folder));
  return { seconds: (performance.now() - start) / 1000, megabytes: kilobytes / 1000 };
}
