import type { ReactNode } from "react";

/** Something that the reader should know before trusting the figures, or the reason why there are none. */
export function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="status" className="rounded-lg bg-caution-wash px-3 py-1.5 text-[0.8125rem]/snug text-caution print:py-1">
      {children}
    </p>
  );
}

/** The header's mark already says that a curve is overdue. */
export function withoutOverdue(warnings: readonly string[]): string[] {
  return warnings.filter((warning) => !warning.endsWith("A newer one is overdue."));
}

export function Notices({ texts }: { texts: readonly string[] }): ReactNode {
  return texts.map((text) => <Notice key={text}>{text}</Notice>);
}
