import type { Metadata } from "next";
import localFont from "next/font/local";
import type { ReactNode } from "react";
import { AutoRefresh } from "@/app/_components/site/auto-refresh";
import { SiteFooter } from "@/app/_components/site/footer";
import { siteFreshness } from "@/app/_components/site/freshness";
import { SiteHeader } from "@/app/_components/site/header";
import { ICON } from "@/app/_components/site/icon";
import { read } from "@/app/_server/store";
import { stateToken } from "@/lib/series/sources/status";
import "./globals.css";

export const dynamic = "force-dynamic";

const inter = localFont({
  src: "../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
  weight: "100 900",
  variable: "--font-inter",
});

export const metadata: Metadata = {
  title: { default: "Risk-free rates · riskfree", template: "%s · riskfree" },
  description: "Nominal, real and breakeven government rates for any term on any day, each with its source.",
  // Written out, since Chromium asks for an icon's address again each time that typing changes the URL.
  icons: `data:image/svg+xml,${encodeURIComponent(ICON)}`,
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  const { freshness, token } = read((store) => ({ freshness: siteFreshness(store), token: stateToken(store) }));
  return (
    <html lang="en" className={inter.variable}>
      <body>
        <SiteHeader freshness={freshness} />
        <main
          id="content"
          className="mx-auto flex min-h-[80vh] max-w-[76rem] flex-col gap-4 px-4 py-5 print:min-h-0 print:gap-3 print:p-0"
        >
          {children}
        </main>
        <SiteFooter />
        <AutoRefresh shown={token} isSyncing={freshness.syncing} />
      </body>
    </html>
  );
}
