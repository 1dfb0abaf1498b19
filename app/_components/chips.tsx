import Link from "next/link";
import type { ReactNode } from "react";

export interface ChipLink {
  readonly label: string;
  readonly href: string;
  readonly current?: boolean;
}

/** A link to another state of the same page, which keeps the reader's place on it. */
export function StateLink({
  href,
  current,
  className = "chip",
  label,
  children,
}: {
  href: string;
  current?: boolean;
  className?: string;
  label?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Link
      href={href}
      prefetch={false}
      scroll={false}
      aria-current={current ? "true" : undefined}
      aria-label={label}
      className={className}
    >
      {children}
    </Link>
  );
}

export function Chips({ label, links }: { label: string; links: readonly ChipLink[] }): ReactNode {
  return (
    <div role="group" aria-label={label} className="flex flex-wrap gap-1 sm:gap-1.5 print:hidden">
      {links.map(({ label: text, href, current }) => (
        <StateLink key={text} href={href} current={current}>
          {text}
        </StateLink>
      ))}
    </div>
  );
}

/** One choice among a few. */
export function Segments({ label, links }: { label: string; links: readonly ChipLink[] }): ReactNode {
  return (
    <div role="group" aria-label={label} className="segments min-h-8 print:hidden">
      {links.map(({ label: text, href, current }) => (
        <StateLink key={text} href={href} current={current} className="">
          {text}
        </StateLink>
      ))}
    </div>
  );
}
