"use client";

import type { ReactNode } from "react";
import { PageHeading } from "./_components/page-heading";

export default function ErrorPage(): ReactNode {
  return (
    <PageHeading title="This page could not be shown">
      Reload it to try again. If that does not help, the server&apos;s log has the cause, and{" "}
      <code>riskfree status</code> tells whether the store can be read.
    </PageHeading>
  );
}
