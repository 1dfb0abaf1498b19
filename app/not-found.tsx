import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeading } from "@/app/_components/page-heading";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound(): ReactNode {
  return (
    <PageHeading title="There is no such page">
      The address may be mistyped. You can see <a href="/">the latest rates</a>,{" "}
      <a href="/rate">find the rate for a term and date</a>, or choose a <a href="/calculators">calculator</a>.
    </PageHeading>
  );
}
