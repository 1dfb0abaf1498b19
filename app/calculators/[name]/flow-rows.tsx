import { type ClipboardEvent, memo, type ReactNode, useState } from "react";
import { type FlowRow, flowRows, flowText } from "@/lib/calculators/form/cash-flows";
import { withPasted } from "@/lib/calculators/form/pasted-flows";
import { itemAt } from "@/lib/core/arrays";

interface FlowRowsProps {
  id: string;
  text: string;
  origin?: string;
  onChange: (text: string) => void;
}

const BLANK: FlowRow = ["", ""];
const HEADINGS = ["Year or date", "Amount"] as const;

interface RowProps {
  index: number;
  when: string;
  amount: string;
  origin?: string;
}

const Row = memo(function Row({ index, when, amount, origin }: RowProps): ReactNode {
  return [when, amount].map((cell, column) => (
    <input
      key={column}
      aria-label={`Flow ${index + 1}: ${HEADINGS[column]}`}
      data-cell={`${index} ${column}`}
      data-origin={when || amount ? origin : undefined}
      className={`control min-h-8 rounded-md py-0.5 ${column === 1 ? "text-right" : ""}`}
      placeholder={HEADINGS[column]}
      autoComplete="off"
      value={cell}
      // The list hears it, so that a row is drawn again only when its own cells change.
      onChange={() => undefined}
    />
  ));
});

function cellOf(target: EventTarget): { row: number; column: number; value: string } {
  const { dataset, value } = target as HTMLInputElement;
  const [row = 0, column = 0] = (dataset.cell ?? "").split(" ").map(Number);
  return { row, column, value };
}

/** Cash flows as rows, with a blank one to go on in. A block from a spreadsheet replaces the rows from where it is pasted. */
export function FlowRows({ id, text, origin, onChange }: FlowRowsProps): ReactNode {
  // Half-typed and emptied rows have no place in the text, so they are kept here while it is the text that they gave.
  const [draft, setDraft] = useState<{ text: string; rows: FlowRow[] }>();
  const entered = draft?.text === text ? draft.rows : flowRows(text);
  const rows = entered.at(-1)?.join("") === "" ? entered : [...entered, BLANK];

  function update(next: FlowRow[]): void {
    setDraft({ text: flowText(next), rows: next });
    onChange(flowText(next));
  }

  function paste(event: ClipboardEvent): void {
    const block = event.clipboardData.getData("text").trimEnd();
    if (!/[\n\t:]/.test(block.trim())) return;
    event.preventDefault();
    const { row, column } = cellOf(event.target);
    // No part of an example may pass for the user's own, beside or beneath what they paste.
    update(withPasted(origin === "assumption" ? rows.slice(0, row) : rows, block, row, column === 1));
  }

  return (
    <div
      id={id}
      role="group"
      aria-labelledby={`${id}-label`}
      className="-m-1 grid max-h-[16rem] grid-cols-2 gap-1 overflow-y-auto p-1 print:max-h-none"
      onPaste={paste}
      onChange={({ target }) => {
        const { row, column, value } = cellOf(target);
        const [when, amount] = itemAt(rows, row);
        update(rows.with(row, column === 0 ? [value, amount] : [when, value]));
      }}
    >
      {HEADINGS.map((heading) => (
        <span key={heading} aria-hidden className="note px-2.5 even:text-right">
          {heading}
        </span>
      ))}
      {rows.map(([when, amount], index) => (
        <Row key={index} index={index} when={when} amount={amount} origin={origin} />
      ))}
    </div>
  );
}
