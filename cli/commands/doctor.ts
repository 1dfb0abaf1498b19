import { accessSync, constants, mkdirSync } from "node:fs";
import { checkNode, checkStore, type Finding } from "@/jobs/doctor/check-installation";
import { checkSource, type SourceCheck } from "@/jobs/doctor/check-source";
import { saveFailure } from "@/jobs/doctor/save-failure";
import { createHttpClient } from "@/jobs/http/http-client";
import { invalid } from "@/lib/core/refusal";
import { SOURCES } from "@/lib/publishers/registry";
import { latestDay } from "@/lib/runtime/clock";
import { isOverdue } from "@/lib/series/quality/overdue";
import { readSettings } from "@/lib/settings/environment";
import { formatList } from "@/lib/text/format";
import { EXIT, print, say } from "../output";
import { collectGarbageSooner } from "../process-limits";

function report({ subject, ok, text }: Finding): void {
  print(`${ok ? "ok  " : "FAIL"}  ${subject.padEnd(14)}  ${text}`);
  if (!ok) process.exitCode = EXIT.failure;
}

function findingOf({ source, seconds, newest = "", silent, failures }: SourceCheck): Finding {
  const { id: subject, maxAge } = source;
  const time = `${seconds.toFixed(1)} s`.padStart(6);
  const [first] = failures;
  if (first) {
    const feeds = formatList(failures.map(({ feed }) => feed));
    return { subject, ok: false, text: `${time}  ${first.cause} (Feed: ${feeds}.) ${first.advice}`.trimEnd() };
  }
  const age = isOverdue(maxAge, newest, new Date()) ? ", and a newer one is overdue" : "";
  const lacking = silent.length > 0 ? `. Nothing came for this year from ${formatList(silent)}` : "";
  return { subject, ok: true, text: `${time}  newest ${newest}${age}${lacking}` };
}

function prepareFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch {
    throw invalid(`Cannot write to ${folder}. Give a folder that can be created.`, "--save");
  }
}

export async function doctor(named: string[], { save }: { save?: string }): Promise<void> {
  collectGarbageSooner();
  const settings = readSettings();
  if (save !== undefined) prepareFolder(save);
  const http = createHttpClient(settings);
  [checkNode(), ...checkStore(settings.dataFolder)].forEach(report);

  const context = { settings, http, today: latestDay(new Date()) };
  const ids = named.length > 0 ? named : settings.sources;
  // All start at once, and are reported in order.
  const checks = SOURCES.filter(({ id }) => ids.includes(id)).map((source) => checkSource(source, context));
  let hasSaved = false;
  for (const pending of checks) {
    const check = await pending;
    report(findingOf(check));
    if (save === undefined) continue;
    for (const failure of check.failures) saveFailure(save, check.source.id, failure, settings);
    hasSaved ||= check.failures.length > 0;
  }
  await http.close();
  if (hasSaved) say(`The failed requests and their replies are in ${save}, with no key or password in them.`);
}
