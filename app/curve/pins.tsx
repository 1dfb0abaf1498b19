"use client";

import type { ReactNode } from "react";
import { type ChipLink, Chips } from "@/app/_components/url/chips";
import { useUrl } from "@/app/_components/url/use-url";
import { unique } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import { dayReadings } from "@/lib/text/dates";
import { formatDay } from "@/lib/text/format";

interface PinsProps {
  offered: readonly { readonly date: Day; readonly name: string }[];
  maxPins: number;
}

/** It goes by the URL's pins and not the drawn ones, so that a second click does not undo one that is still on its way. */
export function Pins({ offered, maxPins }: PinsProps): ReactNode {
  const pins = unique((useUrl().pin ?? "").split(",").flatMap(dayReadings));
  const link = (day: Day, text: string, days: readonly Day[]): ChipLink => ({
    id: day,
    label: text,
    changes: { pin: days.join() || null },
  });
  const without = (pin: Day): Day[] => pins.filter((other) => other !== pin);
  const links = [
    ...offered.flatMap(({ date, name }) =>
      pins.length < maxPins && !pins.includes(date) ? link(date, name, [...pins, date]) : [],
    ),
    ...pins.map((pin) => ({ ...link(pin, `Unpin ${formatDay(pin)}`, without(pin)), current: true })),
  ];
  return <Chips label="Compare with" links={links} />;
}
