import { type ReactNode, useRef } from "react";
import type { Day } from "@/lib/finance/days";
import { dayReadings, isMonthAlone } from "@/lib/text/dates";
import { formatDay, writeDates } from "@/lib/text/format";
import type { HistoryStep } from "./page-url";
import type { InputAttributes } from "./text-input";
import { useDraft } from "./use-draft";

interface DateInputProps extends InputAttributes {
  /** As the URL has it, or else the day that stands in. */
  value: string;
  onChange: (text: string | null, history: HistoryStep) => void;
  /** For the buttons that ask which of two days is meant. */
  questionClassName?: string;
}

function oneDayIn(text: string): Day | undefined {
  const [day, other] = dayReadings(text.trim());
  return other || isMonthAlone(text) ? undefined : day;
}

/** The browser's own date field, unseen over an icon, for its calendar alone. Typing in it fires a change at every key. */
function Calendar({ day, onPick }: { day?: Day; onPick: (day: Day, isFirst: boolean) => void }): ReactNode {
  const isFirst = useRef(true);
  return (
    <span aria-hidden className="absolute inset-y-0 right-0 flex w-7 items-center text-soft print:hidden">
      <svg viewBox="0 0 16 16" className="ml-1 size-4 fill-none stroke-current stroke-[1.3]">
        <path d="M2.500 3.500h11v10h-11zM2.500 6.500h11M5.500 2v3M10.500 2v3" strokeLinejoin="round" />
      </svg>
      <input
        type="date"
        tabIndex={-1}
        title="Calendar"
        className="absolute inset-0 w-full min-w-0 cursor-pointer opacity-0"
        value={day ?? ""}
        onClick={({ currentTarget }) => {
          isFirst.current = true;
          currentTarget.showPicker();
        }}
        onChange={({ target: { value } }) => {
          if (value !== "" && value < "1800") return;
          onPick(value, isFirst.current);
          isFirst.current = false;
        }}
      />
    </span>
  );
}

/** The one date field. It takes what the API takes, asks where it could be either of two days, and adds one step to Back. */
export function DateInput({ value, onChange, className, questionClassName, ...attributes }: DateInputProps): ReactNode {
  const day = oneDayIn(value);
  const onText = (text: string, isFirst: boolean): void =>
    onChange(oneDayIn(text) ?? (text.trim() || null), isFirst ? "push" : "replace");
  const { input, finish } = useDraft({
    shown: day ? formatDay(day) : writeDates(value),
    isWhole: (text) => oneDayIn(text) !== undefined,
    onText,
  });
  const candidates = dayReadings(input.value.trim());
  return (
    <>
      <span className="relative block">
        <input type="text" placeholder="Type a date" {...attributes} {...input} className={`${className} pr-7`} />
        <Calendar day={day} onPick={onText} />
      </span>
      {candidates.length > 1 && (
        <span
          role="group"
          aria-label="Which day?"
          className={`note flex flex-wrap items-center gap-1.5 ${questionClassName ?? "mt-1"}`}
        >
          Which day?
          {candidates.map((candidate) => (
            <button
              key={candidate}
              type="button"
              className="chip whitespace-nowrap"
              // Leaving the field would pass on the ambiguous text, as a step of its own.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => finish(candidate)}
            >
              {formatDay(candidate)}
            </button>
          ))}
        </span>
      )}
    </>
  );
}
