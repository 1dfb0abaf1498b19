import type { ReactNode } from "react";
import type { DashboardView } from "../view";
import { CurveCard } from "./curve";
import { HeadlineCard } from "./headlines";
import { HistoryCard } from "./history";
import { SyncNotice } from "./sync-notice";
import { TenorCard } from "./tenors";

export function Cards({ sync, headlines, curves, history }: DashboardView): ReactNode {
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
