"use client";

import { parseAsString, useQueryStates } from "nuqs";
import { type ReactNode, useRef, useState } from "react";
import { findMarket } from "@/lib/catalog/market-names";
import { type MarketId, MARKETS_IN_ORDER } from "@/lib/catalog/markets";
import { type Day, isDay } from "@/lib/finance/days";
import { Options } from "./url-field";
import { useIsLive } from "./use-is-live";

const TERMS = ["3m", "1y", "2y", "5y", "10y", "20y", "30y"];
const PARAMETERS = { market: parseAsString, term: parseAsString, date: parseAsString, series: parseAsString };
const FETCH = { shallow: false, history: "push" } as const;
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
  /** The page is about this market alone. */
  isFixed?: boolean;
  /** The term when the URL has none. Left out where the page has no term. */
  term?: string;
  /** A new term needs nothing from the server. */
  isTermLocal?: boolean;
  day?: DayChoice;
}

function DateStepper({
  day,
  asked,
  onChange,
}: {
  day: DayChoice;
  asked: string | null;
  onChange: (date: Day | null, history?: "replace") => void;
}): ReactNode {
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
  const [draft, setDraft] = useState<string>();
  const wasChanged = useRef(false);
  return (
    <div className={`${BOX} max-sm:order-1`}>
      {arrow("Previous day", "‹", day.previous)}
      <input
        type="date"
        name="date"
        aria-label="Date"
        className="w-[7.6rem] bg-transparent py-1"
        value={draft ?? (asked && isDay(asked) ? asked : (day.shown ?? ""))}
        onFocus={() => (wasChanged.current = false)}
        onBlur={() => setDraft(undefined)}
        onChange={({ target: { value } }) => {
          // A year that is being typed passes through 0002, 0020 and 0202.
          const isWhole = value >= "1800";
          setDraft(isWhole ? undefined : value);
          // It passes through other months and days too, which Back should not visit.
          if (isWhole) onChange(value, wasChanged.current ? "replace" : undefined);
          wasChanged.current ||= isWhole;
        }}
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

/** Market, term and date: the same control on every page that has them. */
export function ScopeControl({ market, isFixed, term, isTermLocal, day }: ScopeControlProps): ReactNode {
  const [url, setUrl] = useQueryStates(PARAMETERS);
  const [draft, setDraft] = useState<string>();
  const isLive = useIsLive();
  const chosen = url.term ?? term ?? "";
  const setTerm = (to: string, history: "push" | "replace"): void =>
    void setUrl({ term: to || null, series: null }, { shallow: isTermLocal ?? false, history });
  return (
    <div role="group" aria-label="Market, term and date" className="flex flex-wrap gap-2 max-sm:w-full print:hidden">
      {market && (
        <select
          name="market"
          aria-label="Market"
          disabled={isFixed}
          className={`${BOX} w-36 px-2 max-sm:w-0 max-sm:min-w-24 max-sm:grow`}
          value={isFixed ? market : url.series ? market : (findMarket(url.market ?? "") ?? market)}
          onChange={({ target }) => void setUrl({ market: target.value, series: null }, FETCH)}
        >
          <Options choices={MARKET_CHOICES.filter(({ value }) => (isLive && !isFixed) || value === market)} />
        </select>
      )}
      {term !== undefined && (
        <div className="segments max-sm:order-2 max-sm:w-full">
          {TERMS.map((each) => (
            <button key={each} type="button" aria-pressed={each === chosen} onClick={() => setTerm(each, "push")}>
              {each}
            </button>
          ))}
          <input
            name="term"
            aria-label="Term"
            placeholder="Other"
            title="Such as 45d, 18m, 4.89 or a maturity date"
            autoComplete="off"
            className="w-[4.75rem] min-w-0 rounded-md bg-transparent text-center font-semibold not-placeholder-shown:bg-card not-placeholder-shown:shadow-sm placeholder:font-normal placeholder:text-soft"
            value={draft ?? (TERMS.includes(chosen) ? "" : chosen)}
            onBlur={() => setDraft(undefined)}
            onChange={({ target }) => {
              setDraft(target.value);
              setTerm(target.value, "replace");
            }}
          />
        </div>
      )}
      {day && (
        <DateStepper
          day={day}
          asked={url.date}
          onChange={(date, history) => void setUrl({ date }, { ...FETCH, history: history ?? "push" })}
        />
      )}
    </div>
  );
}
