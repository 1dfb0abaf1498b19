"use client";

import { type ReactNode, useState } from "react";

const CONFIRM_MS = 2000;

/** With `isPath`, the text is a path on this site and the whole address is copied. */
export function CopyButton({ text, label, isPath }: { text: string; label: string; isPath?: boolean }): ReactNode {
  const [copied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    const whole = isPath ? location.origin + text : text;
    try {
      await navigator.clipboard.writeText(whole);
      setCopied(true);
      setTimeout(() => setCopied(false), CONFIRM_MS);
    } catch {
      // Browsers withhold the clipboard from plain HTTP on any host but this one.
      prompt("Copy this:", whole);
    }
  }

  return (
    <button type="button" className="action print:hidden" aria-live="polite" onClick={() => void copy()}>
      {copied ? "Copied" : label}
    </button>
  );
}
