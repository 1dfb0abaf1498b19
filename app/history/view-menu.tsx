"use client";

import type { ReactNode } from "react";
import type { ChipLink } from "@/app/_components/url/chips";
import { changeUrl } from "@/app/_components/url/page-url";
import { useIsHydrated } from "@/app/_components/use-is-hydrated";

/** Each choice sets the series and the range at once. */
export function ViewMenu({ views }: { views: readonly ChipLink[] }): ReactNode {
  const isHydrated = useIsHydrated();
  if (views.length === 0) return null;
  return (
    <select
      aria-label="Ready views"
      disabled={!isHydrated}
      className="control w-60 border-edge/60 max-sm:w-0 max-sm:grow sm:text-sm"
      value={views.find(({ current }) => current)?.label ?? ""}
      onChange={({ target }) => changeUrl(views.find(({ label }) => label === target.value)?.changes ?? {})}
    >
      <option value="" disabled>
        Ready views
      </option>
      {views.map(({ label }) => (
        <option key={label}>{label}</option>
      ))}
    </select>
  );
}
