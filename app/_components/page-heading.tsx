import type { ReactNode } from "react";

export function PageHeading({
  title,
  control,
  children,
}: {
  title: string;
  control?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
      <h1>{title}</h1>
      {control}
      {children && <p className="w-full text-sm text-soft">{children}</p>}
    </div>
  );
}
