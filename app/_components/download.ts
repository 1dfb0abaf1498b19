export function download(address: string, name: string): void {
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
}

export function downloadCsv(text: string, name: string): void {
  // The byte-order mark makes Excel read the file as UTF-8.
  downloadBlob(new Blob([/\P{ASCII}/u.test(text) ? "\uFEFF" : "", text], { type: "text/csv" }), name);
}

export function downloadBlob(blob: Blob, name: string): void {
  const address = URL.createObjectURL(blob);
  download(address, name);
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

export function fileNameOf(title: string, extension: string): string {
  return `${title
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 80)}.${extension}`;
}
