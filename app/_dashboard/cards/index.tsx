"use client";

import { type ReactNode, useMemo } from "react";
import type { DashboardView } from "../view";
import { CurveCard } from "./curve";
import { HeadlineCard } from "./headlines";
import { HistoryCard } from "./history";
import { SyncNotice } from "./sync-notice";
import { TenorCard } from "./tenors";

/** The view crosses to the browser as one JSON text, which takes the server a fraction of the time that elements do. */
export function Cards({ packed }: { packed: string }): ReactNode {
  const { sync, headlines, curves, history } = useMemo(() => JSON.parse(packed) as DashboardView, [packed]);
  return (
    <>
      {sync && <SyncNotice {...sync} />}
      <HeadlineCard {...headlines} warnings={headlines.warnings.filter(({ code }) => !sync || code !== "overdue")} />
      {curves && (
        <div className="grid gap-4 lg:grid-cols-[1fr_26.5rem] print:grid-cols-[3fr_2fr]">
          <CurveCard {...curves.chart} />
          <TenorCard {...curves.table} />
        </div>
      )}
      {history && <HistoryCard {...history} />}
    </>
  );
}
