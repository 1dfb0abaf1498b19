"use client";

import { type ReactNode, useState } from "react";
import type { Choice } from "@/lib/calculators/form/fields";
import type { MarketId } from "@/lib/catalog/markets";
import { href } from "@/lib/parameters/text";
import { parseBasisPoints, parseDecimal } from "@/lib/text/numbers";
import { CopyButton } from "./copy-button";
import { Fold } from "./fold";
import { Options } from "./url/url-field";

const CONTROL = "control w-auto max-w-full sm:text-sm";

export interface FeedSeries {
  readonly id: string;
  readonly title: string;
  readonly unit: string;
}

interface AlertFormProps {
  series: readonly FeedSeries[];
  /** Offers each new curve of this market too. */
  market?: MarketId;
}

function eventsOf({ unit }: FeedSeries): Choice[] {
  const isRate = unit.startsWith("percent");
  const inUnit = isRate ? (unit === "percentage points" ? ", points" : ", %") : "";
  return [
    { value: "value", label: "has a new value" },
    { value: "above", label: `rises above${inUnit}` },
    { value: "below", label: `falls below${inUnit}` },
    ...(isRate ? [{ value: "move", label: "moves by, bp" }] : []),
  ];
}

function Address({ path }: { path: string }): ReactNode {
  return (
    <>
      <p className="flex flex-wrap items-center gap-x-3">
        <a href={path} aria-label="The feed" className="font-mono text-[0.8125rem] wrap-anywhere">
          {location.origin + path}
        </a>
        <CopyButton text={path} label="Copy" isPath />
      </p>
      <p className="note">Paste the address into a feed reader or a chat tool that can reach this server.</p>
    </>
  );
}

function Chooser({ series, market }: AlertFormProps): ReactNode {
  const [[subject, wanted, level], set] = useState(["", "value", ""]);
  const chosen = series.find(({ id }) => id === subject) ?? (market ? undefined : series[0]);
  const events = chosen ? eventsOf(chosen) : [];
  const event = events.some(({ value }) => value === wanted) ? wanted : "value";
  const figure = (event === "move" ? parseBasisPoints : parseDecimal)(level);
  const condition = event === "value" ? {} : { [event]: String(figure) };
  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <select
          aria-label="What to follow"
          className={CONTROL}
          value={chosen?.id ?? ""}
          onChange={({ target }) => set([target.value, event, level])}
        >
          {market && <option value="">Each new curve</option>}
          <Options choices={series.map(({ id: value, title }) => ({ value, label: title }))} />
        </select>
        {chosen && (
          <select
            aria-label="When it"
            className={CONTROL}
            value={event}
            onChange={({ target }) => set([subject, target.value, ""])}
          >
            <Options choices={events} />
          </select>
        )}
        {event !== "value" && (
          <input
            aria-label="Level"
            inputMode="decimal"
            className="control w-20 sm:text-sm"
            value={level}
            onChange={({ target }) => set([subject, event, target.value])}
          />
        )}
      </div>
      {event === "value" || figure !== undefined ? (
        <Address path={href("/api/v1/feed", chosen ? { series: chosen.id, ...condition } : { market })} />
      ) : (
        <p className="note">
          {event === "move" ? "Type the basis points, such as 10 for 0.1%." : "Type a level, such as 4.5."}
        </p>
      )}
    </>
  );
}

/** Makes the address of a feed about what is on screen. */
export function AlertForm(props: AlertFormProps): ReactNode {
  return (
    <div className="print:hidden">
      <Fold title="Tell me when it moves" summary="A feed, with no account" isLazy>
        <Chooser {...props} />
      </Fold>
    </div>
  );
}
