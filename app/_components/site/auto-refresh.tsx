"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

const POLL_MS = { idle: 60_000, syncing: 3000 } as const;

/** Redraws the page, keeping what the user has typed, once the server's state differs from the one shown. */
export function AutoRefresh({ shown, isSyncing }: { shown: string; isSyncing: boolean }): null {
  const router = useRouter();
  useEffect(() => {
    const pause = POLL_MS[isSyncing ? "syncing" : "idle"];
    let askedAt = Date.now();
    async function check(): Promise<void> {
      if (document.hidden || Date.now() - askedAt < pause) return;
      askedAt = Date.now();
      const response = await fetch("/api/health");
      if (response.ok && !(await response.text()).includes(JSON.stringify(shown))) router.refresh();
    }
    // A server that is restarting is simply asked again. The short tick lets a tab that is shown again catch up.
    const timer = setInterval(() => void check().catch(() => undefined), 1000);
    return () => clearInterval(timer);
  }, [router, shown, isSyncing]);
  return null;
}
