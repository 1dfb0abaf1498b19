"use client";

import { type KeyboardEvent, type ReactNode, useId, useState } from "react";
import { useIsHydrated } from "./use-is-hydrated";

interface SuggestBoxProps {
  label: string;
  placeholder: string;
  text: string;
  onText: (text: string) => void;
  options: readonly string[];
  onChoose: (index: number) => void;
  /** Shown for text without options. */
  emptyMessage?: string;
  onFocus?: () => void;
  className?: string;
}

/** A text box with a list of what the text could mean. The first is chosen by Enter, another by the arrows or a click. */
export function SuggestBox({
  label,
  placeholder,
  text,
  onText,
  options,
  onChoose,
  emptyMessage,
  onFocus,
  className = "",
}: SuggestBoxProps): ReactNode {
  const [id, isHydrated] = [useId(), useIsHydrated()];
  const [[active, isOpen], setList] = useState<[number, boolean]>([0, false]);
  const isShown = isOpen && text.trim() !== "";

  function press(event: KeyboardEvent): void {
    const move = { ArrowDown: 1, ArrowUp: options.length - 1 }[event.key];
    if (event.key === "Escape") setList([0, false]);
    if (options.length === 0 || (move === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    if (move === undefined) onChoose(active);
    else setList([(active + move) % options.length, true]);
  }

  return (
    <div className={`relative min-w-0 ${className}`}>
      <input
        type="text"
        role="combobox"
        disabled={!isHydrated}
        aria-label={label}
        aria-expanded={isShown && options.length > 0}
        aria-controls={id}
        aria-activedescendant={isShown && options.length > 0 ? `${id}-${active}` : undefined}
        autoComplete="off"
        spellCheck={false}
        className="control min-h-8 border-edge/60 py-1 text-ellipsis sm:text-sm"
        placeholder={placeholder}
        value={text}
        onChange={({ target }) => {
          onText(target.value);
          setList([0, true]);
        }}
        onFocus={onFocus}
        onBlur={() => setList([0, false])}
        onKeyDown={press}
      />
      <div
        hidden={!isShown || (options.length === 0 && !emptyMessage)}
        className="absolute z-20 mt-1 w-max max-w-[min(26rem,92vw)] min-w-full rounded-lg border border-rule bg-card p-1 text-sm shadow-lg max-sm:left-1/2 max-sm:-translate-x-1/2"
      >
        <ul id={id} role="listbox" aria-label={label}>
          {options.map((option, index) => (
            <li
              key={option}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              className="cursor-pointer rounded-md px-2.5 py-1.5 hover:bg-wash aria-selected:bg-accent-wash"
              // Before the box loses its focus, which closes the list.
              onMouseDown={(event) => {
                event.preventDefault();
                onChoose(index);
              }}
            >
              {option}
            </li>
          ))}
        </ul>
        <p aria-live="polite" className="note px-2.5 py-1.5 empty:hidden">
          {isShown && options.length === 0 && emptyMessage}
        </p>
      </div>
    </div>
  );
}
