"use client";

import type { ReactNode } from "react";
import ErrorPage from "./error";
import "./globals.css";

/** Stands in for the layout, which itself reads the store. */
export default function GlobalError(): ReactNode {
  return (
    <html lang="en">
      <body>
        <title>Error · riskfree</title>
        <main className="mx-auto max-w-6xl px-4 py-6">
          <ErrorPage />
        </main>
      </body>
    </html>
  );
}
