import type { ReactNode } from "react";

/** Every chart has its numbers one click away. */
export function TableToggle({ shown, onChange }: { shown: boolean; onChange: (shown: boolean) => void }): ReactNode {
  return (
    <button type="button" className="action print:hidden" aria-expanded={shown} onClick={() => onChange(!shown)}>
      Table
    </button>
  );
}

export function AwaitedTable({ hasFailed }: { hasFailed: boolean }): ReactNode {
  return (
    <p className="note col-span-full mt-2">
      {hasFailed ? "The server did not send the table. Reload the page." : "Fetching the table…"}
    </p>
  );
}
