import type { Metadata } from "next";
import { NuqsAdapter } from "nuqs/adapters/next/app";
import type { ReactNode } from "react";
import { stateToken } from "@/lib/series/sources/status";
import { LiveRefresh } from "./_components/live-refresh";
import { SiteNav } from "./_components/site-nav";
import { read } from "./_server/store";
import "./globals.css";

export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "Risk-free rates · riskfree", template: "%s · riskfree" },
  description: "Nominal, real and breakeven US Treasury rates for any term, each with its date and source.",
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <SiteNav />
        <NuqsAdapter>
          <main
            id="content"
            className="mx-auto flex min-h-[80vh] max-w-6xl flex-col gap-5 px-4 py-6 print:min-h-0 print:gap-3 print:p-0"
          >
            {children}
          </main>
        </NuqsAdapter>
        <footer className="note mx-auto max-w-6xl px-4 pt-2 pb-8 print:hidden">
          Published figures only: a gap stays a gap. See the <a href="/status">sources and their notices</a>. Not
          investment advice.
        </footer>
        <LiveRefresh shown={read(stateToken)} />
      </body>
    </html>
  );
}
