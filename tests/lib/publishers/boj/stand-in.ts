import { lateDays } from "@/tests/support/stand-in-figures";

export function bojJson(values) {
  const VALUES = {
    SURVEY_DATES: values.map(({ date }) => Number(date.replaceAll("-", ""))),
    VALUES: values.map(({ value }) => value),
  };
  return JSON.stringify({ STATUS: 200, NEXTPOSITION: null, RESULTSET: [{ SERIES_CODE: "STRDCLUCON", VALUES }] });
}

export const routes = [{ source: "boj", piece: "boj.or.jp", series: /^jp-call/, layout: bojJson }];

export const figures = lateDays(3, "jp-call");
