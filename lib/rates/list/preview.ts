import { quoted } from "@/lib/core/refusal";
import { placeOf } from "@/lib/files/list/columns";
import type { ListReading } from "@/lib/files/list/reading";
import { type ListSample, sampleOf } from "@/lib/files/list/sample";
import { capitalised } from "@/lib/text/format";

/** A reading as a page shows it: each setting's value, over the first rows. */
export interface ListPreview extends ListSample {
  /** Why the term has its unit, or where each row's is. */
  readonly unitNote?: string;
}

export function previewOf(reading: ListReading): ListPreview {
  const [sample, { term, market, unitColumn, unitReason }] = [sampleOf(reading), reading];
  return {
    ...sample,
    settings: {
      ...sample.settings,
      dateColumn: placeOf(reading.date),
      termColumn: placeOf(term),
      termUnit: reading.unit,
      endColumn: placeOf(term ? null : reading.end),
      marketColumn: placeOf(market),
    },
    unitNote: unitColumn ? `Each row's is in ${quoted(unitColumn.name)}.` : unitReason && `${capitalised(unitReason)}.`,
  };
}
