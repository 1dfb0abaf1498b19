import type { Choice } from "@/lib/calculators/form/fields";
import { range } from "@/lib/core/arrays";
import type { ListSample } from "@/lib/files/list/sample";
import type { TextParameters } from "@/lib/parameters/text";
import { capitalised } from "@/lib/text/format";

/** One setting of how a list is read, with the value that is in force. */
export interface Picker {
  readonly setting: string;
  readonly label: string;
  /** Left out for a date. */
  readonly choices?: readonly Choice[];
  readonly value: string;
  readonly isAsked: boolean;
  readonly note?: string;
}

export type Offer = Omit<Picker, "value" | "isAsked"> & { readonly fallback?: string };

const DATE_ORDERS = [
  { value: "dmy", label: "Day first" },
  { value: "mdy", label: "Month first" },
];

export function plain(values: readonly string[]): Choice[] {
  return values.map((value) => ({ value, label: capitalised(value) }));
}

export function columnChoices({ columns }: ListSample, none: string): Choice[] {
  return [...columns.map((label, at) => ({ value: `#${at + 1}`, label })), { value: "none", label: none }];
}

export function isOpen({ questions }: ListSample, setting: string): boolean {
  return questions.some((question) => question.setting === setting);
}

/** Where the list stands in its file. */
export function tableOffers({ sheets, settings }: ListSample): (Offer | false)[] {
  const rows = range(1, Math.max(20, Number(settings.headerRow) + 5)).map((row) => ({
    value: String(row),
    label: `Row ${row}`,
  }));
  return [
    sheets.length > 1 && {
      setting: "sheet",
      label: "Sheet",
      choices: sheets.map((value) => ({ value, label: value })),
    },
    { setting: "headerRow", label: "Headings are in", choices: [...rows, { value: "0", label: "No row" }] },
  ];
}

/** How its dates and figures are written. */
export const NOTATION_OFFERS: readonly Offer[] = [
  { setting: "dateOrder", label: "Dates are written", choices: DATE_ORDERS },
  { setting: "decimalMark", label: "Decimal mark", choices: plain(["point", "comma"]) },
];

/** Each with the value that is in force, or with none where it is asked about. */
export function pickersFor(offers: readonly (Offer | false)[], sample: ListSample, given: TextParameters): Picker[] {
  return offers
    .filter((offer) => offer !== false)
    .map(({ fallback, ...offer }) => {
      const own = given[offer.setting];
      const isAsked = isOpen(sample, offer.setting) && !own;
      const value = own ?? sample.settings[offer.setting] ?? fallback ?? "";
      return isAsked ? { ...offer, isAsked, value: "", note: undefined } : { ...offer, isAsked, value };
    });
}
