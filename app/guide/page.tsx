import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeading } from "@/app/_components/page-heading";
import { WhichRate } from "@/app/_components/which-rate";
import { Basics } from "./basics";
import { InPractice } from "./in-practice";
import { InTheWorld } from "./in-the-world";
import { TOPICS } from "./topic";

export const metadata: Metadata = {
  title: "Guide",
  description:
    "What the risk-free rate is, which one to use, what moves it, and the common mistakes, with the latest figures.",
};

export default function GuidePage(): ReactNode {
  return (
    <div className="grid items-start gap-x-12 gap-y-5 lg:grid-cols-[15rem_minmax(0,42rem)]">
      <div className="lg:col-start-2">
        <PageHeading title="A guide to the risk-free rate" />
      </div>
      <nav
        aria-label="Contents"
        className="text-sm lg:sticky lg:top-6 lg:col-start-1 lg:row-span-2 lg:row-start-1 print:hidden"
      >
        <ol className="flex flex-col gap-1.5">
          {Object.entries(TOPICS).map(([id, title]) => (
            <li key={id}>
              <a href={`#${id}`} className="no-underline hover:underline">
                {title}
              </a>
            </li>
          ))}
        </ol>
      </nav>
      <article className="flex min-w-0 flex-col gap-9 text-base/relaxed">
        <WhichRate />
        <Basics />
        <InTheWorld />
        <InPractice />
      </article>
    </div>
  );
}
