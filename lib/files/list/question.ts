import { quoted } from "@/lib/refusal";
import { formatList } from "@/lib/text/format";
import type { ListSettings } from "./settings";

export type Setting = keyof ListSettings;

/** What the list does not settle, and the setting that would. */
export interface ListQuestion {
  readonly setting: Setting;
  readonly text: string;
}

/** A part of a reading, and what is left to ask about it. */
export type OrAsked<T> = T & { readonly question?: ListQuestion };

export function namesOf(columns: readonly { readonly name: string }[], conjunction = "and"): string {
  return formatList(
    columns.slice(0, 12).map(({ name }) => quoted(name)),
    conjunction,
  );
}

export function flagOf(setting: string): string {
  return `--${setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
