import type { ReactNode } from "react";

/** Follows the date of a figure that its publisher should by now have replaced. */
export function Overdue(): ReactNode {
  return (
    <>
      {" "}
      <span className="rounded bg-caution-wash px-1 py-px text-xs font-medium text-caution">overdue</span>
    </>
  );
}
