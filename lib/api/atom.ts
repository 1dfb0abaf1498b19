import type { Day } from "@/lib/finance/days";
import type { Alerts } from "@/lib/rates/alerts";

export const ATOM_TYPE = "application/atom+xml";

function escaped(text: string): string {
  return text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** An entry is dated by its figure's day, not by the sync, so that it never looks new a second time. */
export function atomFeed({ id, title, entries }: Alerts, address: URL): string {
  const head = (urn: string, name: string, date: Day): string =>
    `<id>urn:riskfree:${escaped(urn)}</id><title>${escaped(name)}</title><updated>${date}T00:00:00Z</updated>`;
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    `<feed xmlns="http://www.w3.org/2005/Atom">${head(id, title, entries[0]?.date ?? "1970-01-01")}`,
    `<author><name>riskfree</name></author><link rel="self" href="${escaped(address.href)}"/>`,
    ...entries.map(
      (entry) =>
        `<entry>${head(entry.id, entry.title, entry.date)}<link href="${escaped(address.origin + entry.path)}"/><summary>${escaped(entry.text)}</summary></entry>`,
    ),
    "</feed>\n",
  ].join("\n");
}
