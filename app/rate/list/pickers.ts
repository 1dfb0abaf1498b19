import {
  columnChoices,
  isOpen,
  NOTATION_OFFERS,
  type Offer,
  type Picker,
  pickersFor,
  plain,
  tableOffers,
} from "@/app/_components/list/pickers";
import { MARKET_CHOICES } from "@/app/_components/scope-control";
import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import { UNITS } from "@/lib/files/list/units";
import type { TextParameters } from "@/lib/parameters/text";
import type { ListPreview } from "@/lib/rates/list/preview";

const FROM_LINK = "From the link.";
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
  const { settings, unitNote } = preview;
  const offers: (Offer | false)[] = [
    ...tableOffers(preview),
    { setting: "dateColumn", label: "Date of the rate", choices: columnChoices(preview, "None: one day for all") },
    settings.dateColumn === "none" &&
      !isOpen(preview, "dateColumn") && {
        setting: "date",
        label: "Date of all rows",
        fallback: given.defaultDate,
        note: given.defaultDate && !given.date ? FROM_LINK : undefined,
      },
    { setting: "termColumn", label: "Term", choices: columnChoices(preview, "None: use an end date") },
    settings.termColumn === "none"
      ? { setting: "endColumn", label: "End date", choices: columnChoices(preview, "None") }
      : { setting: "termUnit", label: "Term is in", choices: plain(UNITS), note: unitNote },
    { setting: "marketColumn", label: "Currency or market", choices: columnChoices(preview, "None: one for all") },
    !isOpen(preview, "marketColumn") && marketOffer(preview, given),
    ...NOTATION_OFFERS,
  ];
  return pickersFor(offers, preview, given);
}
