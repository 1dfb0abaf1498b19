"use client";

import { useQueryState } from "nuqs";
import { type ReactNode, useState } from "react";
import { SuggestBox } from "@/app/_components/suggest-box";
import { itemAt } from "@/lib/lists";

interface SeriesPickerProps {
  /** `words` are what else the series is known by. */
  options: readonly { id: string; title: string; words: string }[];
  chosen: readonly string[];
  most: number;
}

const MOST_SUGGESTIONS = 8;

function wordsOf(text: string): string[] {
  return text
    .toLowerCase()
    .split(/[^a-z\d€]+/)
    .filter(Boolean);
}

/** Each typed word must begin a word of the series, and a number must be whole: 1 does not find the 10-year. */
function search(options: SeriesPickerProps["options"], text: string): SeriesPickerProps["options"] {
  const typed = wordsOf(text);
  return options.filter(({ id, title, words }) => {
    const own = wordsOf(`${id} ${title} ${words}`);
    return typed.every((word) => own.some((each) => (/^\d+$/.test(word) ? each === word : each.startsWith(word))));
  });
}

export function SeriesPicker({ options, chosen, most }: SeriesPickerProps): ReactNode {
  const [, setInUrl] = useQueryState("series", { shallow: false, history: "push" });
  const [text, setText] = useState("");
  const isFull = chosen.length >= most;
  const found = isFull
    ? []
    : search(options, text)
        .filter(({ id }) => !chosen.includes(id))
        .slice(0, MOST_SUGGESTIONS);
  return (
    <div className="flex flex-wrap items-center gap-1.5 print:hidden">
      <SuggestBox
        label="Add a series"
        placeholder="Add a series, such as Japan 10y"
        className="w-full sm:w-72"
        text={text}
        onText={setText}
        options={found.map(({ title }) => title)}
        nothing={isFull ? `${most} series fit on a chart. Remove one first.` : "No other series matches."}
        onChoose={(index) => {
          void setInUrl([...chosen, itemAt(found, index).id].join());
          setText("");
        }}
      />
      {chosen.map((id) => {
        const title = options.find((option) => option.id === id)?.title ?? id;
        return (
          <button
            key={id}
            type="button"
            className="chip gap-1.5 text-left text-[0.8125rem]"
            aria-label={`Remove ${title}`}
            disabled={chosen.length === 1}
            onClick={() => void setInUrl(chosen.filter((other) => other !== id).join())}
          >
            {title} <span className="text-soft">×</span>
          </button>
        );
      })}
    </div>
  );
}
