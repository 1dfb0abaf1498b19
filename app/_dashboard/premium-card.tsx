import type { ReactNode } from "react";
import { Section } from "@/app/_components/section";
import type { Day } from "@/lib/finance/days";
import { remainderOf } from "@/lib/finance/rounding";
import { href } from "@/lib/parameters/text";
import { type YieldSplit, yieldSplits } from "@/lib/rates/term-premium";
import type { Snapshot } from "@/lib/store/reader";
import { formatDay, formatNumber, formatPercent } from "@/lib/text/format";
import type { DashboardQuery } from "./query";

interface PartProps {
  name: string;
  from: number;
  value: number;
  /** The value at the bars' right end. */
  scale: number;
  colour: string;
}

/** A negative premium is hollow, and runs back from where the expected rates end. */
function Part({ name, from, value, scale, colour }: PartProps): ReactNode {
  const share = (length: number): string => `${formatNumber((100 * Math.max(0, length)) / scale, 1)}%`;
  return (
    <>
      <dt className="text-soft">{name}</dt>
      <dd className="flex items-center gap-2">
        <span aria-hidden className="grow">
          <span
            className={`block h-5 min-w-0.5 rounded-xs border-2 border-current [print-color-adjust:exact] ${value < 0 ? "" : "bg-current"} ${colour}`}
            style={{ marginLeft: share(Math.min(from, from + value)), width: share(Math.abs(value)) }}
          />
        </span>
        <span className="w-10 text-right font-semibold">{formatNumber(value)}</span>
      </dd>
    </>
  );
}

function Split({ split, scale }: { split: YieldSplit; scale: number }): ReactNode {
  const { model, date, zeroRate, isModelsOwn, premium } = split;
  const expected = remainderOf(zeroRate, [premium], 2);
  return (
    <section aria-label={model} className="max-h-36 grow border-t border-rule pt-3 text-sm">
      <div className="flex flex-wrap items-baseline justify-between gap-x-3">
        <h3>{model}</h3>
        <p className="note">{`${formatPercent(zeroRate)} on ${formatDay(date)}`}</p>
      </div>
      <dl className="mt-2 grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-1.5">
        <Part name="Expected short rates" from={0} value={expected} scale={scale} colour="text-(--plum)" />
        <Part name="Term premium" from={expected} value={premium} scale={scale} colour="text-(--gold)" />
      </dl>
      {!isModelsOwn && <p className="note mt-1.5">The store lacks its fitted yield, so the total is our zero rate.</p>}
    </section>
  );
}

export function premiumCard(store: Snapshot, { market, date }: DashboardQuery, day: Day | undefined): ReactNode {
  const splits = market.id === "us" && day ? yieldSplits(store, day) : [];
  if (splits.length === 0) return null;
  const scale = Math.max(...splits.flatMap(({ zeroRate, expected }) => [zeroRate, expected]));
  const series = splits.map((split) => split.series).join();
  return (
    <Section title="What the 10-year is made of" detail="Percent">
      {splits.map((split) => (
        <Split key={split.model} split={split} scale={scale} />
      ))}
      <p className="note mt-auto">
        The term premium is the pay for lending long. Nobody can observe it: these are models&apos; estimates, which
        differ and are revised. Each divides the zero rate of its own latest day, so the total is not the yield above.{" "}
        <a href={href("/history", { series, date, range: "30y" })}>See how they differ</a>
      </p>
    </Section>
  );
}
