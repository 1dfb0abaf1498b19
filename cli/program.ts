import { Argument, Command, Option } from "commander";
import { z } from "zod";
import type { ImportOptions } from "@/jobs/import/import-file";
import { describeParameter } from "@/lib/parameters/schemas";
import { SOURCE_IDS } from "@/lib/publishers/registry";
import { curveChoices, listQuery, rateQuery } from "@/lib/rates/schemas";
import { VERSION } from "@/lib/runtime/installation";
import { DATE_ORDERS } from "@/lib/text/dates";
import type { CalcOptions } from "./commands/calc";
import type { ExportOptions } from "./commands/export";
import type { RateOptions } from "./commands/rate";
import type { ServeOptions } from "./commands/serve";
import { flagOf } from "./flags";

// Each command's code is loaded only when it runs, which keeps `riskfree rate` quick.

const ENVIRONMENT = `
Environment:
  RISKFREE_DATA         the folder of riskfree.db (default: your data directory)
  RISKFREE_SOURCES      the sources to sync, separated by commas (default: all)
  RISKFREE_MIRROR       fetch https://HOST/PATH from BASE/HOST/PATH instead
  RISKFREE_STARTER=off  leave a new store empty
  RISKFREE_TIMEOUT_MS   how long a publisher may stay silent (default: 60000)
  BLS_API_KEY           optional; raises BLS's daily query limit
  HTTPS_PROXY, HTTP_PROXY, NO_PROXY, NODE_EXTRA_CA_CERTS
                        for a network with a proxy

Results go to standard output and messages to standard error.
Exit status: 0 for success, 1 for a failure, 2 for wrong usage.`;

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  riskfree ${line}`).join("\n")}`;
}

export const program = new Command("riskfree")
  .description("The risk-free rate for any term on any date, with the evidence.")
  .version(VERSION)
  .exitOverride()
  .showHelpAfterError("Add --help to see the usage.")
  .addHelpText("after", ENVIRONMENT);

program
  .command("serve")
  .description("serve the dashboard and the API; sync at once and then on schedule")
  .addOption(new Option("--port <port>", "the port to listen on; 0 picks a free one").default("3000").env("PORT"))
  .option("--host <host>", "the address to listen on", "127.0.0.1")
  .option("--no-sync", "never contact a publisher")
  .addOption(new Option("--dev").hideHelp())
  .addHelpText("after", examples("serve", "serve --port 8080 --no-sync"))
  .action(async (options: ServeOptions) => (await import("./commands/serve")).serve(options));

program
  .command("sync")
  .description("fetch what the store lacks, once; exits 1 if a source failed")
  .addArgument(new Argument("[source...]", "default: all").choices(SOURCE_IDS))
  .option("--full", "fetch finished years again too")
  // As the server's schedule would, which spares quotas and leaves retired downloads alone.
  .addOption(new Option("--scheduled").hideHelp())
  .addHelpText("after", examples("sync", "sync treasury-par bls-cpi --full"))
  .action(async (sources: string[], options: { full?: boolean; scheduled?: boolean }) =>
    (await import("./commands/sync")).sync(sources, options),
  );

program
  .command("sync-for-server", { hidden: true })
  .action(async () => (await import("./commands/sync-for-server")).syncForServer());

program
  .command("status")
  .description("show each source's newest date, last success and last error")
  .option("--json", "print what /api/v1/status gives")
  .action(async (options: { json?: boolean }) => (await import("./commands/status")).status(options));

program
  .command("doctor")
  .description("check Node, the store and each source's newest period, storing nothing; exits 1 on a failure")
  .addArgument(new Argument("[source...]", "default: all").choices(SOURCE_IDS))
  .option("--save <folder>", "keep the failed replies there, without any key, for a bug report")
  .addHelpText("after", examples("doctor", "doctor ecb bcb --save report"))
  .action(async (sources: string[], options: { save?: string }) =>
    (await import("./commands/doctor")).doctor(sources, options),
  );

const rate = program
  .command("rate")
  .description("give the rate for a term on a date; the number alone when piped")
  .argument("[term]", "45d, 13w, 18m, 10y, 1y6m, a number of years or a maturity date")
  .option(
    "--file <file>",
    "answer each row of a CSV or xlsx file with a date and a term or an end date, as CSV; - is standard input; exits 1 if a row failed",
  )
  .option("--output <file>", "write the answered list to a new file; FILE.xlsx is a workbook with a sheet of evidence")
  .option("--json", "print the answer with its evidence as JSON")
  .addHelpText(
    "after",
    examples(
      "rate 10y",
      "rate 4.89 --date 2024-10-11 --kind zero --compounding continuous",
      "rate --file grants.csv --kind zero > answered.csv",
      "rate --file leases.xlsx --output answered.xlsx",
    ),
  )
  .action(async (term: string | undefined, options: RateOptions) =>
    (await import("./commands/rate")).rate(term, options),
  );

for (const [name, schema] of Object.entries({ ...rateQuery.shape, ...listQuery.shape, ...curveChoices })) {
  if (name === "term" || name.startsWith("default")) continue;
  const json = { ...z.toJSONSchema(schema, { io: "input" }), ...(name === "market" && { enum: undefined }) };
  rate.option(`${flagOf(name)} <${flagOf(name).split("-").at(-1)}>`, describeParameter(json));
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

program
  .command("calc")
  .description("run a calculator; a field left out is filled in from the curve")
  .argument("[name]", "leave it out to list the calculators")
  .argument("[field=value...]")
  .option(
    "--output <file>",
    "also write it to a new .xlsx workbook, with its sources and tables; a list may go to a CSV",
  )
  .option(
    "--file <file>",
    "answer each row of a CSV or xlsx file, as CSV; - is standard input; exits 1 if a row failed",
  )
  .option(
    "--column <field=heading>",
    "a field's column in that file, by heading or letter, or none; may be repeated",
    collect,
  )
  .option("--unit <field=unit>", "that column's unit, such as term=months, rate=fraction or payment=year", collect)
  .option("--sheet <sheet>", "the workbook's sheet that holds the list")
  .option("--header-row <row>", "the row of headings; 0 if there is none")
  .option("--date-order <order>", "dmy or mdy, for dates that read both ways")
  .option("--decimal-mark <mark>", "point or comma, for figures that read both ways")
  .option("--template", "print a CSV with a column for each field, to fill in")
  .option("--fields", "list the calculator's fields")
  .option("--json", "print the inputs, results and workings as JSON")
  .addHelpText(
    "after",
    examples(
      "calc",
      "calc risk-free term=5y inflation=2.1",
      "calc bond --fields",
      "calc lease --file leases.xlsx asOf=2026-12-31 --output note.xlsx",
    ),
  )
  .action(async (name: string | undefined, pairs: string[], options: CalcOptions) =>
    (await import("./commands/calc")).calc(name, pairs, options),
  );

program
  .command("import")
  .description("load downloaded files, each whole or not at all; exits 1 if one was refused")
  .argument("<file...>", "a publisher's CSV, XML, JSON or xlsx, or an export; may be gzipped; - is standard input")
  .option("--dry-run", "report what would change, and write nothing")
  .addOption(
    new Option("--date-order <order>", "for a file whose dates read both day-first and month-first").choices(
      DATE_ORDERS,
    ),
  )
  .addOption(new Option("--as <curve>", "for a Treasury table whose columns fit both curves").choices(["par", "real"]))
  .addHelpText("after", examples("import daily-treasury-rates.csv", "import --dry-run 2024.csv 2025.csv"))
  .action(async (files: string[], options: ImportOptions) =>
    (await import("./commands/import")).importFiles(files, options),
  );

program
  .command("export")
  .description("write observations as CSV, which import reads back; or with --wide, as one table")
  .argument("[series...]", "ids, FRED's ids, or patterns in quotes; default: all stored series")
  .option("--wide", "a column for each series and a row for each date, as /api/v1/table gives")
  .option("--from <date>", "the table's first day, month or year")
  .option("--to <date>", "its last; nothing after it enters a mean")
  .option("--frequency <frequency>", "daily, monthly or annual; needed where the series' own differ")
  .option("--aggregate <aggregate>", "mean (the default) or last: what stands for a month or a year")
  .option("--output <file>", "write the table to a new file; FILE.xlsx is a workbook with a sheet of sources")
  .addHelpText(
    "after",
    examples(
      "export > all.csv",
      "export us-par-10y us-breakeven-10y",
      'export --wide "us-par-*" --from 1990 > curve.csv',
      "export --wide DGS10 us-cpi-yoy --frequency monthly --output rates.xlsx",
    ),
  )
  .action(async (series: string[], options: ExportOptions) =>
    (await import("./commands/export")).exportSeries(series, options),
  );

program
  .command("mcp")
  .description("answer an assistant over standard input and output, by the Model Context Protocol; it only reads")
  .action(async () => (await import("./commands/mcp")).mcp());

// For the build, which would otherwise meet a failure to load first, and show only a stack.
program.command("load-sqlite", { hidden: true }).action(async () => {
  await import("@/lib/store/connection");
});

program
  .command("backup")
  .description("write a consistent copy of the store, even while a sync runs")
  .argument("<file>", "it must not exist yet")
  .addHelpText(
    "after",
    `${examples("backup riskfree-copy.db")}\n\nTo restore, stop the server and put the copy in an empty data folder as riskfree.db.`,
  )
  .action(async (file: string) => (await import("./commands/backup")).backup(file));
