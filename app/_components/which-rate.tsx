import type { ReactNode } from "react";
import { DEFAULT_MARKET, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { href, type TextParameters } from "@/lib/parameters/text";
import { Section } from "./section";

const CONTINUOUS_ZERO = { kind: "zero", compounding: "continuous" };

const PRESETS = [
  {
    name: "Sharpe ratio",
    rate: { term: "3m" },
    why: "Returns are measured against cash, and the 3-month yield is the usual stand-in for it.",
  },
  {
    name: "DCF and CAPM, 10 years",
    rate: { term: "10y" },
    why: "A company's cash flows run for decades, and most equity premiums are measured over the 10-year.",
  },
  {
    name: "DCF and CAPM, 20 years",
    rate: { term: "20y" },
    why: "Use the 20-year when your equity premium was measured over it, as Kroll's is.",
  },
  {
    name: "Stock option grant",
    rate: { term: "6y", ...CONTINUOUS_ZERO },
    why: "Option models want a continuous zero rate, so enter the expected term and the grant date.",
  },
  {
    name: "Lease",
    calculator: "lease",
    why: "A lease is discounted at the rate that held when it began, so enter its term and start date.",
  },
  {
    name: "Floating-rate loan",
    calculator: "overnight",
    why: "Since LIBOR ended, a loan pays an overnight rate such as SOFR, compounded over each period.",
  },
  {
    name: "I bond",
    calculator: "i-bond",
    why: "A savings bond keeps its fixed rate for life, and takes on new inflation every six months.",
  },
  {
    name: "TIPS",
    calculator: "tips",
    why: "It pays a real yield on a principal that grows with prices, so its invoice needs the index ratio.",
  },
  {
    name: "Listed option",
    rate: { term: "45d", ...CONTINUOUS_ZERO },
    why: "Black-Scholes discounts continuously to expiry, so enter the expiry date as the term.",
  },
];

interface WhichRateProps {
  keep?: TextParameters;
  market?: MarketId;
}

/** `keep` carries the reader's date and market into each preset. */
export function WhichRate({ keep = {}, market = DEFAULT_MARKET }: WhichRateProps): ReactNode {
  const presets = PRESETS.filter(({ rate }) => !rate || rate.term === "10y" || MARKETS[market].frequency === "daily");
  return (
    <Section title="Which rate do I need?" id="which" className="print:hidden">
      <ul className="grid grid-cols-[repeat(auto-fill,minmax(min(17rem,100%),1fr))] gap-x-8 gap-y-3">
        {presets.map(({ name, rate, calculator, why }) => (
          <li key={name}>
            <a
              href={href(calculator ? `/calculators/${calculator}` : "/rate", { ...rate, ...keep })}
              className="font-medium"
            >
              {name}
            </a>
            <p className="note mt-0.5">{why}</p>
          </li>
        ))}
      </ul>
    </Section>
  );
}
