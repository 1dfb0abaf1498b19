"use client";

import { useQueryState } from "nuqs";
import { type ReactNode, useState } from "react";
import { groupBy } from "@/lib/lists";

interface SeriesPickerProps {
  options: readonly { id: string; title: string; group: string }[];
  shown: readonly string[];
  most: number;
}

export function SeriesPicker({ options, shown, most }: SeriesPickerProps): ReactNode {
  const [inUrl, setInUrl] = useQueryState("series", { shallow: false, history: "push" });
  const [search, setSearch] = useState("");
  const [isOpen, setIsOpen] = useState(false);
  const chosen = inUrl ? inUrl.split(",") : shown;
  const toggle = (id: string): void =>
    void setInUrl((chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]).join() || null);
  const words = search.toLowerCase().split(/\s+/);
  const found = options.filter(({ id, title, group }) =>
    words.every((word) => `${id} ${title} ${group}`.toLowerCase().includes(word)),
  );

  return (
    <details className="border-t border-rule pt-3" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary className="text-sm font-medium">
        Choose series{" "}
        <span className="font-normal text-soft">
          ({chosen.length} of at most {most})
        </span>
      </summary>
      {isOpen && (
        <div className="mt-3 flex flex-col gap-3">
          <div className="flex flex-wrap gap-1.5">
            {chosen.map((id) => {
              const title = options.find((option) => option.id === id)?.title ?? id;
              return (
                <button
                  key={id}
                  type="button"
                  className="chip text-left"
                  aria-label={`Remove ${title}`}
                  disabled={chosen.length === 1}
                  onClick={() => toggle(id)}
                >
                  {title} ×
                </button>
              );
            })}
          </div>
          <input
            type="search"
            aria-label="Search the series"
            placeholder="Search, such as 10-year or Japan"
            className="control sm:max-w-sm"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <div className="grid max-h-80 gap-3 overflow-y-auto">
            {found.length === 0 && <p className="note">No series matches.</p>}
            {[...groupBy(found, ({ group }) => group)].map(([group, members]) => (
              <fieldset key={group} className="grid gap-x-6 text-sm sm:grid-cols-2 lg:grid-cols-3">
                <legend className="font-semibold">{group}</legend>
                {members.map(({ id, title }) => (
                  <label key={id} className="flex min-h-7 items-center gap-2 pl-1 has-disabled:text-soft">
                    <input
                      type="checkbox"
                      className="size-4 shrink-0 accent-accent"
                      checked={chosen.includes(id)}
                      disabled={chosen.length === (chosen.includes(id) ? 1 : most)}
                      onChange={() => toggle(id)}
                    />
                    {title}
                  </label>
                ))}
              </fieldset>
            ))}
          </div>
        </div>
      )}
    </details>
  );
}
