import { unique } from "@/lib/core/arrays";
import { type Day, fromDayNumber } from "@/lib/finance/days";
import { formatDay, writeDates, writePeriod } from "@/lib/text/format";
import type { ChartSpec } from "./chart-spec";
import { describeSource } from "./chart-text";

/** All that a picture says in words, for a reader who does not have the page. */
export interface Caption {
  readonly title: string;
  /** Its units and the date of its figures. */
  readonly subtitle: string;
  readonly footnotes: readonly string[];
}

/** The first and the last period that have a value. */
function spanOfLines({ lines }: ChartSpec): string {
  const ends = lines
    .flatMap(({ points, period = "daily" }) => {
      const drawn = points.filter(([, value]) => value !== null);
      return [...drawn.slice(0, 1), ...drawn.slice(-1)].map(([x]) => ({
        x,
        text: writePeriod(fromDayNumber(x), period),
      }));
    })
    .sort((a, b) => a.x - b.x);
  return unique([...ends.slice(0, 1), ...ends.slice(-1)].map(({ text }) => text)).join(" to ");
}

export function captionOf(spec: ChartSpec, today: Day): Caption {
  const { title = spec.title, date, source = spec.source, notes = [] } = spec.picture ?? {};
  const when = writeDates(date ?? (spec.x.kind === "time" ? spanOfLines(spec) : ""));
  const credit = describeSource({ ...spec, source: source || "riskfree's calculation" });
  return {
    title: writeDates(title),
    subtitle: writeDates(title).includes(when) ? spec.y.label : `${spec.y.label} · ${when}`,
    footnotes: [
      ...(spec.bands?.length ? ["US recessions are shaded."] : []),
      ...notes.map(writeDates),
      `${credit} Drawn by riskfree on ${formatDay(today)}.`,
    ],
  };
}
