import { latestOf } from "@/lib/core/arrays";
import type { Alerts } from "@/lib/rates/alerts/alert";
import { utcDay } from "@/lib/runtime/clock";

function escaped(text: string): string {
  return text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function head(urn: string, title: string, updated: string, link: string): string {
  return `<id>urn:riskfree:${escaped(urn)}</id><title>${escaped(title)}</title><updated>${updated}</updated><link href="${escaped(link)}"/>`;
}

/** An entry is published on its figure's day, and updated when that figure came or was revised. */
export function atomFeed({ id, title, path, entries }: Alerts, address: URL, now: Date): string {
  const updated = latestOf(entries.map((entry) => entry.updated)) ?? `${utcDay(now)}T00:00:00Z`;
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    `<feed xmlns="http://www.w3.org/2005/Atom">${head(id, title, updated, address.origin + path)}`,
    `<author><name>riskfree</name></author><link rel="self" href="${escaped(address.href)}"/>`,
    ...(entries.length === 0 ? ["<subtitle>The stored history has no such event yet.</subtitle>"] : []),
    ...entries.map(
      (entry) =>
        `<entry>${head(entry.id, entry.title, entry.updated, address.origin + entry.path)}<published>${entry.date}T00:00:00Z</published><summary>${escaped(entry.text)}</summary></entry>`,
    ),
    "</feed>\n",
  ].join("\n");
}
