import type { ReactNode } from "react";

interface SectionProps {
  title: string;
  id?: string;
  /** Controls or links that stand beside the title. */
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Section({ title, id, aside, className = "", children }: SectionProps): ReactNode {
  return (
    <section id={id} className={`card flex flex-col gap-3 print:block print:space-y-1 ${className}`}>
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <h2>{title}</h2>
        {aside && <div className="print:hidden">{aside}</div>}
      </div>
      {children}
    </section>
  );
}
