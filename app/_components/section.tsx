import type { ReactNode } from "react";

interface SectionProps {
  title: string;
  /** A few quiet words after the title. */
  detail?: ReactNode;
  id?: string;
  /** Controls or links that stand beside the title. */
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Section({ title, detail, id, aside, className = "", children }: SectionProps): ReactNode {
  return (
    <section id={id} className={`card flex flex-col gap-3 print:block print:space-y-1 ${className}`}>
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <div className="flex flex-wrap items-baseline gap-x-3">
          <h2>{title}</h2>
          {detail && <p className="note">{detail}</p>}
        </div>
        {aside && <div className="print:hidden">{aside}</div>}
      </div>
      {children}
    </section>
  );
}
