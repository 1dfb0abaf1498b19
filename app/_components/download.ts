import { markedAsUtf8 } from "@/lib/text/csv";

export function downloadCsv(text: string, name: string): void {
  downloadBlob(new Blob([markedAsUtf8(text)], { type: "text/csv" }), name);
}

export function downloadBlob(blob: Blob, name: string): void {
  const address = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

export function fileNameOf(title: string, extension: string): string {
  const words = title.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return `${words.join("-").slice(0, 80)}.${extension}`;
}
