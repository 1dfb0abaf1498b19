"use client";

import type { ReactNode } from "react";
import { AnsweredRows, whichAreShown } from "@/app/_components/list/answered-rows";
import { AnswersSection, type DownloadsProps } from "@/app/_components/list/downloads";
import { ListForm } from "@/app/_components/list/list-form";
import type { AnsweredList } from "@/lib/files/list/answered";
import type { ListPreview } from "@/lib/rates/list/preview";
import { Preview } from "./preview";
import { summaryOf } from "./summary";

const EXAMPLE = "Lease,Currency,Start date,Term (months)\nDepot,USD,2026-10-16,60\nVan,USD,2026-10-19,36";
const RATE = { name: "rate", label: "Rate, %", decimals: 6 };

function Rates(props: DownloadsProps): ReactNode {
  const { outcome, cautions } = summaryOf(props.list);
  return (
    <AnswersSection {...props} title="3. The rates" outcome={outcome + whichAreShown(props.list)} cautions={cautions}>
      <AnsweredRows list={props.list} main={[RATE]} next={[{ name: "market_used" }]} dates={["date_used"]} />
    </AnswersSection>
  );
}

export function RateList({ choices, children }: { choices: string; children: ReactNode }): ReactNode {
  return (
    <ListForm<ListPreview, AnsweredList>
      path="/rate/list"
      choices={choices}
      detail="each with a date and a term or an end date"
      example={EXAMPLE}
      name="rates"
      drawReading={(props) => <Preview {...props} />}
      drawAnswers={(props) => <Rates {...props} />}
    >
      {children}
    </ListForm>
  );
}
