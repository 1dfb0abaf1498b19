"use client";

import { type ReactNode, useEffect } from "react";
import { PageHeading } from "@/app/_components/page-heading";

export default function ErrorPage(): ReactNode {
  // Next leaves this page only for another path, so Back to another state of the same page would still show it.
  useEffect(() => {
    const reload = (): void => location.reload();
    addEventListener("popstate", reload);
    return () => removeEventListener("popstate", reload);
  }, []);
  return (
    <PageHeading title="This page could not be shown">
      Reload it to try again, go back, or see <a href="/">the latest rates</a>. The server&apos;s log has the cause.
    </PageHeading>
  );
}
