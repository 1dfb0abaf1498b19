import type { ReactNode } from "react";

/** A table cell's figure with a quiet second line, such as its date. */
export function WithNote({ note, children }: { note: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      {children}
      <span className="block text-xs font-normal text-soft">{note}</span>
    </>
  );
}
