import type { ReactNode } from "react";

export function PageHeading({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div>
      <h1>{title}</h1>
      {children && <p className="mt-1 max-w-3xl text-soft">{children}</p>}
    </div>
  );
}
