import type { ReactNode } from "react";

interface PageHeadingProps {
  title: string;
  control?: ReactNode;
  children?: ReactNode;
}

export function PageHeading({ title, control, children }: PageHeadingProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
      <h1>{title}</h1>
      {control}
      {children && <p className="w-full text-sm text-soft">{children}</p>}
    </div>
  );
}
