import { STATUS } from "@/lib/operations/service";
import { describeMissingSpan } from "@/lib/series/sources/missing-spans";
import { describeState } from "@/lib/series/sources/status";
import { formatExact, formatInstant, NO_VALUE } from "@/lib/text/format";
import { aligned, print, printJson } from "../output";
import { runOperation } from "../with-store";

export async function status({ json }: { json?: boolean }): Promise<void> {
  const answer = await runOperation(STATUS, {});
  if (json) return printJson(answer);
  const rows = answer.sources.map((source) => [
    source.id,
    describeState(source),
    source.latestDate ?? NO_VALUE,
    source.lastSuccess ? formatInstant(source.lastSuccess) : NO_VALUE,
    source.error ?? "",
  ]);
  print(aligned([["Source", "State", "Newest", "Last success", "Last error"], ...rows]));
  const gaps = answer.sources.flatMap(({ id, gaps }) => gaps.map((gap) => [id, describeMissingSpan(gap)]));
  if (gaps.length > 0) print(`\n${aligned([["Source", "Gap: asked for, but not sent"], ...gaps])}`);
  const jumps = answer.jumps.map(({ series, date, jumpedFrom, value }) => [
    series,
    date,
    `from ${formatExact(jumpedFrom, 4)} to ${formatExact(value, 4)}`,
  ]);
  if (jumps.length > 0) print(`\n${aligned([["In doubt", "Date", "Jumped on its own"], ...jumps])}`);
}
