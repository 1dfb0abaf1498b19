"use client";

import type { ReactNode } from "react";
import { findMarket, parseMarket } from "@/lib/catalog/market-names";
import { type MarketId, MARKETS, MARKETS_IN_ORDER } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import { asTenor } from "@/lib/finance/terms";
import { writeDates } from "@/lib/text/format";
import { DateInput } from "./url/date-input";
import { changeUrl, type HistoryStep } from "./url/page-url";
import { TextInput } from "./url/text-input";
import { Options } from "./url/url-field";
import { useUrl } from "./url/use-url";
import { useIsHydrated } from "./use-is-hydrated";

export const TERMS = ["3m", "1y", "2y", "5y", "10y", "20y", "30y"];
/** A permalink's curve belongs to the market and the date that it was made for. */
const UNPINNED = { curveDate: null };
const BOX = "inline-flex min-h-9 items-center rounded-lg border border-edge/60 bg-card text-sm";

export const MARKET_CHOICES = MARKETS_IN_ORDER.map(({ id, name, frequency }) => ({
  value: id,
  label: name,
  group: frequency === "daily" ? "Daily curves" : "Monthly, ten years only",
}));

export interface DayChoice {
  /** The day asked for, or else the newest. */
  readonly shown?: Day;
  readonly previous?: Day;
  readonly next?: Day;
}

export interface ScopeControlProps {
  market?: MarketId;
  /** Those that have figures, for a page that needs them. Left out where a user can type their own. */
  markets?: readonly MarketId[];
  /** Those that have the page's kind of rate. Any other is shown with par yields. */
  marketsWithKind?: readonly MarketId[];
  /** The page is about this market alone. */
  isFixed?: boolean;
  /** The term when the URL has none. Left out where the page has no term. */
  term?: string;
  day?: DayChoice;
  /** For a page whose other fields follow these. */
  onChange?: typeof changeUrl;
  /** A choice of the page's own, which stands before the date. */
  children?: ReactNode;
}

interface DateStepperProps {
  day: DayChoice;
  asked: string | undefined;
  onChange: (date: string | null, history?: HistoryStep) => void;
}

function DateStepper({ day, asked, onChange }: DateStepperProps): ReactNode {
  const arrow = (label: string, sign: string, to: Day | undefined): ReactNode => (
    <button
      type="button"
      aria-label={label}
      disabled={!to}
      onClick={() => onChange(to ?? null)}
      className="w-7 self-stretch text-lg disabled:cursor-default disabled:opacity-30"
    >
      {sign}
    </button>
  );
  return (
    <div className={`${BOX} relative max-sm:order-1`}>
      {arrow("Previous day", "‹", day.previous)}
      <DateInput
        name="date"
        aria-label="Date"
        className="w-[7.6rem] bg-transparent py-1 pl-1"
        questionClassName="absolute top-full right-0 z-20 mt-1 w-max max-sm:w-full rounded-lg border border-rule bg-card p-2 shadow-lg"
        value={asked ?? day.shown ?? ""}
        onChange={onChange}
      />
      {arrow("Next day", "›", day.next)}
      {asked && (
        <button type="button" onClick={() => onChange(null)} className="action border-l border-rule px-2 no-underline">
          Newest
        </button>
      )}
    </div>
  );
}

interface TermChoiceProps {
  chosen: string;
  hasCurve: boolean;
  onChange: (term: string, history: HistoryStep) => void;
}

function TermChoice({ chosen, hasCurve, onChange }: TermChoiceProps): ReactNode {
  const [offered, tenor] = [hasCurve ? TERMS : ["10y"], asTenor(chosen)];
  return (
    <div className="segments max-sm:order-2 max-sm:w-full">
      {offered.map((each) => (
        <button key={each} type="button" aria-pressed={each === tenor} onClick={() => onChange(each, "push")}>
          {each}
        </button>
      ))}
      {hasCurve && (
        <TextInput
          name="term"
          aria-label="Term"
          placeholder="Other"
          title="Such as 45d, 18m, 4.89 or a maturity date"
          className="w-[4.75rem] min-w-0 rounded-md bg-transparent text-center font-semibold not-placeholder-shown:bg-card not-placeholder-shown:shadow-sm placeholder:font-normal placeholder:text-soft"
          value={offered.includes(tenor) ? "" : writeDates(chosen)}
          onChange={(text) => onChange(text, "replace")}
        />
      )}
    </div>
  );
}

/** Market, term and date: the same control on every page that has them. */
export function ScopeControl({
  market,
  markets,
  marketsWithKind,
  isFixed,
  term,
  day,
  onChange: change = changeUrl,
  children,
}: ScopeControlProps): ReactNode {
  const url = useUrl();
  const isHydrated = useIsHydrated();
  const shown = isFixed || url.series ? market : (findMarket(url.market ?? "") ?? market);
  const hasCurve = (id = shown): boolean => !markets || !id || MARKETS[id].frequency === "daily";
  const isOffered = (id: MarketId): boolean =>
    id === shown || (isHydrated && !isFixed && (markets?.includes(id) ?? true));

  function choose(id: MarketId): void {
    const lacksKind = marketsWithKind?.includes(id) === false;
    change({
      market: id,
      series: null,
      ...UNPINNED,
      ...(lacksKind && { kind: null, start: null }),
      ...(!hasCurve(id) && { term: null }),
    });
  }

  return (
    <div role="group" aria-label="Market, term and date" className="flex flex-wrap gap-2 max-sm:w-full print:hidden">
      {market && (
        <select
          name="market"
          aria-label="Market"
          disabled={isFixed}
          className={`${BOX} w-36 px-2 max-sm:w-0 max-sm:min-w-24 max-sm:grow`}
          value={shown}
          onChange={({ target }) => choose(parseMarket(target.value))}
        >
          <Options choices={MARKET_CHOICES.filter(({ value }) => isOffered(value))} />
        </select>
      )}
      {term !== undefined && (
        <TermChoice
          chosen={url.term ?? term}
          hasCurve={hasCurve()}
          onChange={(text, history) => change({ term: text || null, series: null }, history)}
        />
      )}
      {children}
      {day && (
        <DateStepper day={day} asked={url.date} onChange={(date, history) => change({ date, ...UNPINNED }, history)} />
      )}
    </div>
  );
}
