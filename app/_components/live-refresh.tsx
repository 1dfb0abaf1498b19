"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

const POLL_MS = 3000;

/** Redraws the page, keeping what the user has typed, once the server's state differs from the one shown. */
export function LiveRefresh({ shown }: { shown: string }): null {
  const router = useRouter();
  useEffect(() => {
    async function check(): Promise<void> {
      if (document.hidden) return;
      const response = await fetch("/api/health");
      if (response.ok && !(await response.text()).includes(JSON.stringify(shown))) router.refresh();
    }
    // A server that is restarting is simply asked again.
    const timer = setInterval(() => void check().catch(() => undefined), POLL_MS);
    return () => clearInterval(timer);
  }, [router, shown]);
  return null;
}
