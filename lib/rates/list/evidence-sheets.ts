import type { AnsweredList } from "@/lib/files/list/answered";
import type { ListReading } from "@/lib/files/list/reading";
import type { SheetCell, SheetPlan } from "@/lib/files/workbook/sheet-plan";
import type { Method } from "@/lib/finance/curves";
import { VERSION } from "@/lib/runtime/installation";
import type { Evidence } from "@/lib/series/evidence";
import { formatInstant } from "@/lib/text/format";
import { RATE_KINDS } from "../day/kinds";
import { rateWorkings } from "../day/workings";
import type { ListChoices } from "../schemas";
import type { AnsweredRow } from "./answer";
import { figureRows } from "./published-figures";

/** Past this, the steps of every row would make the workbook many times as large. */
export const MAX_ROWS_WITH_STEPS = 5000;

const METHOD_TEXTS: Readonly<Record<Method, string>> = {
  linear: "linear: the published rates are joined by straight lines, and other kinds of rate are derived from those",
  "monotone-convex": "monotone-convex: Hagan and West's smooth forward curve through all published terms",
};

function aboutRows(list: AnsweredList, choices: ListChoices, now: Date): SheetCell[][] {
  return [
    ["How the rates were found"],
    ["Answered", `${formatInstant(now.toISOString())}, by riskfree ${VERSION}`],
    ...Object.entries(list.reading),
    ["Kind", RATE_KINDS[choices.kind].name + (choices.start ? `, starting in ${choices.start.text}` : "")],
    ["Interpolation", METHOD_TEXTS[choices.method]],
    ["A row is answered from the newest curve on or before its date. That day is its date_used."],
    ["Rates are in percent a year. These are the published figures that they rest on, by term."],
    [],
  ];
}

/** Collects each answered row, and then gives the sheets by which an auditor can follow it to its source. */
export class EvidenceSheets {
  private readonly figures = new Map<string, Evidence>();
  private readonly steps = new Map<number, SheetCell[]>();

  constructor(private readonly reading: ListReading) {}

  add({ at, day, spec, computed }: AnsweredRow): void {
    const inputs = computed.used.map(({ evidence }) => evidence);
    for (const each of inputs) this.figures.set(`${each.date} ${each.series}`, each);
    if (this.reading.body.length > MAX_ROWS_WITH_STEPS) return;
    const workings = rateWorkings(day, spec, computed).map(({ label, formula }) => `${label}: ${formula}`);
    const published = inputs.map(({ series, value }) => `${series} ${value}`).join(", ");
    this.steps.set(at, [computed.value, { day: day.date }, published, ...workings]);
  }

  sheets(list: AnsweredList, choices: ListChoices, now: Date): SheetPlan[] {
    const about = aboutRows(list, choices, now);
    const evidence = {
      name: "Evidence",
      rows: [...about, ...figureRows([...this.figures.values()])],
      headings: [0, about.length],
    };
    const steps = [...this.steps]
      .sort(([a], [b]) => a - b)
      .map(([at, cells]) => [at + 2, list.rows[at]?.[0], ...cells]);
    const header = ["Row in Rates", list.columns[0], "Rate, %", "Curve of", "Published figures", "Steps"];
    return steps.length > 0 ? [evidence, { name: "Row by row", rows: [header, ...steps] }] : [evidence];
  }
}
