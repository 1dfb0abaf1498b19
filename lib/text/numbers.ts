const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i;

function plain(text: string): string {
  return text.trim().replace(/^[−–]/, "-");
}

function finite(text: string): number | undefined {
  return text.length <= 40 && DECIMAL.test(text) && Number.isFinite(Number(text)) ? Number(text) + 0 : undefined;
}

/** A small number, in which a comma can only be the decimal mark: `3.5`, `3,5`, `3.5%`, `−0.5`. */
export function parseDecimal(text: string): number | undefined {
  return finite(plain(text).replace(/\s?%$/, "").replace(",", "."));
}

const IN_THOUSANDS = /^[+-]?[1-9]\d{0,2}((,\d{3})+(\.\d*)?|(\.\d{3})+,\d*|([\s'’]\d{3})+([.,]\d*)?)$/;

/** Every number that a typed figure could be: `1,200` is 1.2 to some, and 1200 to others. */
export function numberReadings(text: string): number[] {
  const figure = plain(text).replace(/\s?%$/, "");
  const grouped = IN_THOUSANDS.test(figure) ? parseAmount(figure) : undefined;
  return [parseDecimal(figure), grouped].filter((reading) => reading !== undefined);
}

/** Money, which may have a currency sign and thousands separators: `$10,000`, `1.000,50`, `(250)`. */
export function parseAmount(text: string): number | undefined {
  const bare = plain(text)
    .replace(/R?\$|[€£¥\s'’]/g, "")
    .replace(/^\((.+)\)$/, "-$1");
  if (/^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(bare)) return finite(bare.replaceAll(",", ""));
  if (/^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*|\.\d{3})$/.test(bare))
    return finite(bare.replaceAll(".", "").replace(",", "."));
  return finite(bare.replace(",", "."));
}

export type DecimalMark = "point" | "comma";

const FIGURE_WITH_MARK: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^\D{0,4}(\d+\.(\d\d?|\d{4,})|\d{1,3}(,\d{3})+(\.\d+|,\d{3}))\D{0,4}$/,
  comma: /^\D{0,4}(\d+,(\d\d?|\d{4,})|\d{1,3}(\.\d{3})+(,\d+|\.\d{3}))\D{0,4}$/,
};

/** Nothing where no figure tells, or where both kinds appear. */
export function decimalMarkOf(cells: readonly string[]): DecimalMark | undefined {
  const [mark, another] = (["point", "comma"] as const).filter((each) =>
    cells.some((cell) => FIGURE_WITH_MARK[each].test(cell)),
  );
  return another ? undefined : mark;
}

/** `50.000` is fifty to some and fifty thousand to others. */
export function isPointInDoubt(amount: string): boolean {
  return /^\D{0,4}[1-9]\d{0,2}\.\d{3}\D{0,4}$/.test(amount.trim());
}

/** A bond's price, which may be in 32nds: `99-16+` has half of one more, and in `99-162` the last digit is eighths of one. */
export function bondPriceReadings(text: string): number[] {
  const [, whole, ticks = "", part = "0"] = /^(\d{1,4})[-:']([012]\d|3[01])([+0-7])?$/.exec(text.trim()) ?? [];
  return whole ? [Number(whole) + (Number(ticks) + (part === "+" ? 4 : Number(part)) / 8) / 32] : numberReadings(text);
}

/** Such as `10` or `10 bp`. A percent sign would make it a hundred times that, so it is not passed over. */
export function basisPointReadings(text: string): number[] {
  return text.includes("%") ? [] : numberReadings(text.replace(/\s*bps?\s*$/i, ""));
}

/** A figure in percent, which may be given in basis points. */
export function percentReadings(text: string): number[] {
  return /bps?\s*$/i.test(text) ? basisPointReadings(text).map((points) => points / 100) : numberReadings(text);
}

/** A size over 0 that reads one way only. */
export function parseBasisPoints(text: string): number | undefined {
  const [size = 0, other] = basisPointReadings(text);
  return size > 0 && other === undefined ? size : undefined;
}
