import type { ReactNode } from "react";
import { freshnessMessages } from "@/lib/market/freshness";
import { Notice } from "../_components/notice";
import { read } from "../_server/store";

export function FreshnessBanner(): ReactNode {
  const messages = read(freshnessMessages);
  if (messages.length === 0) return null;
  return (
    <Notice>
      {messages.join(" ")} <a href="/status">See the status of each source.</a>
    </Notice>
  );
}
