export const EXIT = { failure: 1, usage: 2 } as const;

/** A result, to standard output. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Progress or a message, to standard error. */
export function say(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function sayWaiting(): void {
  say("Another sync or import is running. Waiting for it to finish.");
}

export function aligned(rows: readonly (readonly string[])[]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
