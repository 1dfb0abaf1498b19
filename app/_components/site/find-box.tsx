"use client";

import { type ReactNode, useState } from "react";
import { itemAt } from "@/lib/core/arrays";
import type { TextParameters } from "@/lib/parameters/text";
import { SuggestBox } from "../suggest-box";

type Parser = typeof import("./destinations");

const MAX_SHOWN = 6;

/** Takes a rate, a calculator or a page in a user's own words. Its parser is loaded on first use. */
export function FindBox({ scope }: { scope: TextParameters }): ReactNode {
  const [text, setText] = useState("");
  const [parser, setParser] = useState<Parser>();
  const load = (): void => void import("./destinations").then(setParser);
  const destinations = parser?.destinationsFor(text, scope).slice(0, MAX_SHOWN) ?? [];
  return (
    <SuggestBox
      label="Find a rate or a calculator"
      placeholder="Find: 4.89 years GBP 11 Oct 2024"
      className="max-md:grow md:w-48 lg:w-80"
      text={text}
      onText={(typed) => {
        setText(typed);
        load();
      }}
      onFocus={load}
      options={destinations.map(({ label }) => label)}
      onChoose={(index) => location.assign(itemAt(destinations, index).href)}
      emptyMessage={parser && "Not understood. Try “10y real”, “5 years EUR 2024-03-15” or “lease”."}
    />
  );
}
