import { MARKET_CHOICES } from "@/app/_components/scope-control";
import type { Choice } from "@/lib/calculators/form/fields";
import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import { range } from "@/lib/core/arrays";
import type { ListOption } from "@/lib/files/list/question";
import { UNITS } from "@/lib/files/list/units";
import type { TextParameters } from "@/lib/parameters/text";
import type { ListPreview } from "@/lib/rates/list/preview";
import { capitalised } from "@/lib/text/format";

/** One setting of how a list is read, with the value that is in force. */
export interface Picker {
  readonly setting: ListOption;
  readonly label: string;
  /** Left out for a date. */
  readonly choices?: readonly Choice[];
  readonly value: string;
  readonly isAsked: boolean;
  readonly note?: string;
}

type Offer = Omit<Picker, "value" | "isAsked"> & { readonly fallback?: string };

const FROM_LINK = "From the link.";
const DATE_ORDERS = [
  { value: "dmy", label: "Day first" },
  { value: "mdy", label: "Month first" },
];

function plain(values: readonly string[]): Choice[] {
  return values.map((value) => ({ value, label: capitalised(value) }));
}

function marketOffer({ settings, hasEuros }: ListPreview, { market, defaultMarket }: TextParameters): Offer | false {
  if (settings.marketColumn === "none")
    return {
      setting: "market",
      label: "Market of all rows",
      choices: MARKET_CHOICES,
      fallback: defaultMarket ?? DEFAULT_MARKET,
      note: defaultMarket && !market ? FROM_LINK : undefined,
    };
  return (
    (hasEuros || Boolean(market)) && {
      setting: "market",
      label: "Preferred market",
      choices: MARKET_CHOICES,
      fallback: "ea",
      note: "For the rows in its currency.",
    }
  );
}

/** Every setting that bears on the rates has a picker, so nothing is in force unseen. */
export function pickersOf(preview: ListPreview, given: TextParameters): Picker[] {
  const { sheets, columns, settings, unitNote, questions } = preview;
  const among = (none: string): Choice[] => [
    ...columns.map((label, at) => ({ value: `#${at + 1}`, label })),
    { value: "none", label: none },
  ];
  const isOpen = (setting: ListOption): boolean => questions.some((question) => question.setting === setting);
  const rows = range(1, Math.max(20, Number(settings.headerRow) + 5)).map((row) => ({
    value: String(row),
    label: `Row ${row}`,
  }));
  const offers: (Offer | false)[] = [
    sheets.length > 1 && {
      setting: "sheet",
      label: "Sheet",
      choices: sheets.map((value) => ({ value, label: value })),
    },
    { setting: "headerRow", label: "Headings are in", choices: [...rows, { value: "0", label: "No row" }] },
    { setting: "dateColumn", label: "Date of the rate", choices: among("None: one day for all") },
    settings.dateColumn === "none" &&
      !isOpen("dateColumn") && {
        setting: "date",
        label: "Date of all rows",
        fallback: given.defaultDate,
        note: given.defaultDate && !given.date ? FROM_LINK : undefined,
      },
    { setting: "termColumn", label: "Term", choices: among("None: use an end date") },
    settings.termColumn === "none"
      ? { setting: "endColumn", label: "End date", choices: among("None") }
      : { setting: "termUnit", label: "Term is in", choices: plain(UNITS), note: unitNote },
    { setting: "marketColumn", label: "Currency or market", choices: among("None: one for all") },
    !isOpen("marketColumn") && marketOffer(preview, given),
    { setting: "dateOrder", label: "Dates are written", choices: DATE_ORDERS },
    { setting: "decimalMark", label: "Decimal mark", choices: plain(["point", "comma"]) },
  ];
  return offers
    .filter((offer) => offer !== false)
    .map(({ fallback, ...offer }) => {
      const own = given[offer.setting];
      const isAsked = isOpen(offer.setting) && !own;
      const value = own ?? settings[offer.setting] ?? fallback ?? "";
      return isAsked ? { ...offer, isAsked, value: "", note: undefined } : { ...offer, isAsked, value };
    });
}
