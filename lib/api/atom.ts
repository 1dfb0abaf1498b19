import type { Day } from "@/lib/finance/days";
import type { Alerts } from "@/lib/rates/alerts";
import { escapeXml } from "@/lib/text/markup";

export const ATOM_TYPE = "application/atom+xml";

/** An entry is dated by its figure's day, not by the sync, so that it never looks new a second time. */
export function atomFeed({ id, title, entries }: Alerts, address: URL): string {
  const head = (urn: string, name: string, date: Day): string =>
    `<id>urn:riskfree:${escapeXml(urn)}</id><title>${escapeXml(name)}</title><updated>${date}T00:00:00Z</updated>`;
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    `<feed xmlns="http://www.w3.org/2005/Atom">${head(id, title, entries[0]?.date ?? "1970-01-01")}`,
    `<author><name>riskfree</name></author><link rel="self" href="${escapeXml(address.href)}"/>`,
    ...entries.map(
      (entry) =>
        `<entry>${head(entry.id, entry.title, entry.date)}<link href="${escapeXml(address.origin + entry.path)}"/><summary>${escapeXml(entry.text)}</summary></entry>`,
    ),
    "</feed>\n",
  ].join("\n");
}
