"use client";

import { type ReactNode, useState } from "react";
import type { MarketId } from "@/lib/catalog/markets";
import { parseDecimal } from "@/lib/text/numbers";
import { href } from "@/lib/text/typed";
import { CopyButton } from "./copy-button";
import { Fold } from "./fold";
import { Options } from "./url-field";

const EVENTS = { value: "has a new value", above: "rises above, %", below: "falls below, %", move: "moves by, bp" };

interface AlertFormProps {
  series: readonly { id: string; title: string }[];
  /** Offers each new curve of this market too. */
  market?: MarketId;
}

/** Makes the address of a feed about what is on screen. */
export function AlertForm({ series, market }: AlertFormProps): ReactNode {
  const [[subject, event, level], set] = useState(["", "value", ""]);
  const id = series.find((each) => each.id === subject)?.id ?? (market ? undefined : series[0]?.id);
  const needsLevel = id !== undefined && event !== "value";
  const address = href("/api/v1/feed", id ? { series: id, ...(needsLevel && { [event]: level }) } : { market });
  const control = "control w-auto max-w-full sm:text-sm";
  return (
    <div className="print:hidden">
      <Fold title="Tell me when it moves" summary="A feed, with no account" isLazy>
        <div className="flex flex-wrap items-center gap-2">
          <select
            aria-label="What to follow"
            className={control}
            value={id ?? ""}
            onChange={({ target }) => set([target.value, event, level])}
          >
            {market && <option value="">Each new curve</option>}
            <Options choices={series.map(({ id: value, title }) => ({ value, label: title }))} />
          </select>
          {id && (
            <select
              aria-label="When it"
              className={control}
              value={event}
              onChange={({ target }) => set([subject, target.value, level])}
            >
              <Options choices={Object.entries(EVENTS).map(([value, label]) => ({ value, label }))} />
            </select>
          )}
          {needsLevel && (
            <input
              aria-label="Level"
              inputMode="decimal"
              className="control w-20 sm:text-sm"
              value={level}
              onChange={({ target }) => set([subject, event, target.value])}
            />
          )}
          {(!needsLevel || parseDecimal(level) !== undefined) && (
            <span className="flex gap-3 px-1">
              <CopyButton text={address} label="Copy the feed's address" isPath />
              <a className="action" href={address}>
                Open it
              </a>
            </span>
          )}
        </div>
        <p className="note">Paste the address into a feed reader or a chat tool that can reach this server.</p>
      </Fold>
    </div>
  );
}
