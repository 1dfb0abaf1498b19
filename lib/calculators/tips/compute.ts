import type { Bond } from "@/lib/finance/bond-schedule";
import { cleanPrice } from "@/lib/finance/bonds";
import type { Day } from "@/lib/finance/days";
import { iBondCompositeRate } from "@/lib/finance/i-bonds";
import { indexRatio, type TipsInvoice, tipsInvoice } from "@/lib/finance/tips";
import { fromPercent, type Percent, toPercent, withoutNoise } from "@/lib/finance/units";
import { yieldAtPrice } from "../bond/compute";
import type { Computed } from "../calculator";
import type { referenceIndex } from "./treasury-cpi";

export interface TipsInputs {
  readonly date: Day;
  readonly reference: ReturnType<typeof referenceIndex>;
  /** The reference CPI of its first day. */
  readonly base: number;
  readonly bond?: Bond;
  /** The bond's real price, or else a real yield. */
  readonly paid?: number;
  readonly realYield?: Percent;
  /** The nominal note to compare with. */
  readonly note?: { readonly nominal: Percent; readonly years: number };
  readonly iBond: { readonly fixed: Percent; readonly halfYear?: Percent };
}

export interface TipsFigures extends Computed<
  "referenceCpi" | "indexRatio",
  "breakeven" | "compositeRate" | "realYield" | keyof TipsInvoice
> {
  readonly yields?: Readonly<Record<"nominal" | "real" | "breakeven" | "years", number>>;
  readonly invoice?: TipsInvoice;
}

export function compute({ reference, base, bond, paid, realYield, note, iBond }: TipsInputs): TipsFigures {
  const implied = bond && paid !== undefined ? yieldAtPrice(bond, paid) : undefined;
  const [real, ratio] = [implied === undefined ? realYield : toPercent(implied), indexRatio(reference.value, base)];
  const yields =
    note && real !== undefined ? { ...note, real, breakeven: withoutNoise(note.nominal - real) } : undefined;
  const invoice =
    bond && real !== undefined
      ? tipsInvoice(paid ?? cleanPrice(bond, fromPercent(real)), bond.accrued, ratio)
      : undefined;
  const compositeRate =
    iBond.halfYear === undefined
      ? undefined
      : toPercent(iBondCompositeRate(fromPercent(iBond.fixed), fromPercent(iBond.halfYear)));
  const index = { referenceCpi: reference.value, indexRatio: ratio };
  const results = { ...index, breakeven: yields?.breakeven, compositeRate, realYield: real, ...invoice };
  return { results, yields, invoice };
}
