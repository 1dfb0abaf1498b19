// What must be asked about the columns, once those that are plain have been matched.
import { quoted } from "@/lib/core/refusal";
import { datedTitle } from "@/lib/files/list/choose-dates";
import { cellText, isMostly, type ListColumn } from "@/lib/files/list/columns";
import { type ListQuestion, namesOf } from "@/lib/files/list/question";
import { namesFigures } from "@/lib/files/list/headings";
import { filledCells } from "@/lib/files/table";
import { parseDecimal } from "@/lib/text/numbers";
import { formatList } from "@/lib/text/format";
import { askColumn, isSuited, labelOf } from "./choose-columns";
import { hintsAt } from "./headings";
import { rulesOf } from "./rules";
import { isGiven, type MatchedList, needsOf } from "./matched";

function missingColumns(list: MatchedList): ListQuestion[] {
  const { calculator, unused } = list;
  return needsOf(list).flatMap((group) => {
    const [name = "", field] = [group[0], calculator.fields[group[0] ?? ""]];
    const isAsked = name === "term" && list.questions.some(({ setting }) => setting === "endColumn");
    if (!field || isAsked || group.some((each) => isGiven(list, each))) return [];
    const suited = unused.filter((column) => isSuited(column, field));
    const wanted = formatList(
      group.map((each) => labelOf(calculator, each)),
      "or",
    );
    const candidates = suited.length > 0 ? ` It could be ${namesOf(suited, "or")}.` : "";
    return askColumn(name, `No column plainly gives ${wanted}, and a list takes no example.${candidates}`);
  });
}

/** A column that is passed over leaves its field at the default, which would be wrong in every row without a word. */
function doubtfulColumns(list: MatchedList): ListQuestion[] {
  const { calculator, options, unused } = list;
  return Object.entries(calculator.fields).flatMap(([name, field]) => {
    const { view, kind } = field;
    if (isGiven(list, name) || options.columns[name] || view.isHidden || kind === "market" || kind === "term")
      return [];
    const tellsItself = view.control === "choice" && !view.choices?.some(({ value }) => value === "yes");
    const doubtful = unused.filter(
      (column) =>
        (hintsAt(calculator, name, column.heading) ||
          (tellsItself && column.sample.some(({ length }) => length > 3))) &&
        isSuited(column, field),
    );
    return doubtful.length > 0
      ? askColumn(name, `${namesOf(doubtful)} may or may not give ${labelOf(calculator, name)}.`)
      : [];
  });
}

/** The market is left out: beside a column of currencies, it says which of the euro's markets is meant. */
function givenTwice(list: MatchedList): ListQuestion[] {
  const { options, columnOf, end } = list;
  return Object.keys(options.values).flatMap((name) => {
    const column = columnOf.get(name) ?? (name === "term" && !options.columns.end ? end : null);
    if (!column || name === "market" || options.columns[name]) return [];
    return askColumn(
      name,
      `${quoted(column.name)} gives ${name}, and so does your value for all rows. Name the column for the value to fill only its empty cells, or "none" to pass the column over.`,
    );
  });
}

const HIGHEST_USUAL_RATE = 25;

/** A name or an amount may have decimals too, so there it takes a percent sign. */
function looksLikeRates(column: ListColumn): boolean {
  const isSmall = (cell: string): boolean => Math.abs(parseDecimal(cell) ?? Infinity) < HIGHEST_USUAL_RATE;
  const mark = column.at === 0 || namesFigures(column.heading) ? /%/ : /\d[.,]\d|%/;
  return isMostly(column, isSmall) && column.sample.some((cell) => mark.test(cell));
}

/** The curve would take the place of the user's own rates, whatever they are headed. */
function unnamedRates(list: MatchedList): ListQuestion[] {
  const { calculator, options, unused } = list;
  const names = rulesOf(calculator).quote ?? ["rate"];
  const [name = "", doubtful] = [names[0], unused.filter(looksLikeRates)];
  if (!(name in calculator.fields) || doubtful.length === 0) return [];
  if (names.some((each) => isGiven(list, each) || options.columns[each])) return [];
  return [
    askColumn(
      name,
      `${namesOf(doubtful)} may or may not give ${labelOf(calculator, name)}. With no column, it comes from the curve.`,
    ),
  ];
}

/** A broker's list has both a price and a yield, and each would give the other. */
function quotedTwice({ calculator, columnOf, body }: MatchedList): ListQuestion[] {
  const [name = "", other = ""] = rulesOf(calculator).quote ?? [];
  const both = [columnOf.get(name), columnOf.get(other)].filter((column) => column !== undefined);
  if (both.length < 2 || !body.some((row) => both.every((column) => cellText(row, column) !== ""))) return [];
  return [
    askColumn(
      name,
      `A row takes its ${name} or its ${other}, and some have both ${namesOf(both)}. Set one of the two to no column.`,
    ),
  ];
}

/** A choice that the list states in other words than a column of them: in a title, a row between its rows, or a heading. */
function statedElsewhere(list: MatchedList): ListQuestion[] {
  const { calculator, options, titles, sheet = "", body, unused } = list;
  return Object.entries(rulesOf(calculator).cues ?? {}).flatMap(([name, cue]) => {
    if (isGiven(list, name) || options.columns[name]) return [];
    const between = body.map(filledCells).flatMap((cells) => (cells.length === 1 ? cells : []));
    const text = [...titles, sheet, ...between, ...unused.map(({ heading }) => heading)].find((each) => cue.test(each));
    if (text === undefined) return [];
    const usual = calculator.fields[name]?.view.initial;
    return askColumn(
      name,
      `The list says ${quoted(text)}, but no column gives ${labelOf(calculator, name)}, so every row would be taken as ${usual}.`,
    );
  });
}

/** Holdings are often headed with the day of their statement. */
function dateInTitle(list: MatchedList): ListQuestion[] {
  const title = datedTitle(list.titles);
  const isSettled = ["date", "settlement"].some((name) => isGiven(list, name) || list.options.columns[name]);
  if (title === undefined || isSettled || !list.calculator.fields.date) return [];
  const text = `The title ${quoted(title, 60)} has a date, and no column gives each row's. The rows could be valued on that day or on the newest.`;
  return [{ setting: "date", text }];
}

export function columnQuestions(list: MatchedList): ListQuestion[] {
  return [missingColumns, givenTwice, quotedTwice, doubtfulColumns, unnamedRates, statedElsewhere, dateInTitle].flatMap(
    (ask) => ask(list),
  );
}
