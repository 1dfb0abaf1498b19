import type { ReactNode } from "react";
import { Notice } from "@/app/_components/notice";
import { read } from "@/app/_server/store";
import { freshnessMessages } from "./freshness";

export function FreshnessBanner(): ReactNode {
  const messages = read(freshnessMessages);
  if (messages.length === 0) return null;
  return (
    <Notice>
      {messages.join(" ")} <a href="/status">See the status of each source.</a>
    </Notice>
  );
}
