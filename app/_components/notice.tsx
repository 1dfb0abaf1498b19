import type { ReactNode } from "react";

/** Something that the reader should know before trusting the figures, or the reason why there are none. */
export function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    <p
      role="status"
      className="rounded-md border-l-4 border-caution/60 bg-caution-wash px-3 py-2 text-sm text-caution print:py-1"
    >
      {children}
    </p>
  );
}

export function Notices({ texts }: { texts: readonly string[] }): ReactNode {
  return texts.map((text) => <Notice key={text}>{text}</Notice>);
}
