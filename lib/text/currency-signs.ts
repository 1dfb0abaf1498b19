const SIGNS = new Map([
  ["USD", "$"],
  ["EUR", "€"],
  ["GBP", "£"],
  ["JPY", "¥"],
  ["BRL", "R$"],
  ["CAD", "C$"],
  ["AUD", "A$"],
]);

export function signOf(currency: string): string | undefined {
  return SIGNS.get(currency);
}

/** By Windows' number for a locale, or by its region. */
const DOLLAR_LOCALES: Readonly<Record<string, RegExp>> = {
  CAD: /^(1009|C0C|.*-CA)$/i,
  AUD: /^(C09|.*-AU)$/i,
  NZD: /^(1409|481|.*-NZ)$/i,
  SGD: /^(4809|1004|.*-SG)$/i,
  HKD: /^(3C09|C04|.*-HK)$/i,
  MXN: /^(80A|.*-MX)$/i,
  CLP: /^(340A|.*-CL)$/i,
  COP: /^(240A|.*-CO)$/i,
  ARS: /^(2C0A|.*-AR)$/i,
};

/** The currency that "$" means in a spreadsheet's number format, where that is not the US dollar. */
export function dollarOfLocale(locale: string): string | undefined {
  return Object.keys(DOLLAR_LOCALES).find((code) => DOLLAR_LOCALES[code]?.test(locale.replace(/^0+/, "")));
}

/** Whether amounts in a currency are written with this one-character sign, at home. */
export function isWrittenWith(currency: string, sign: string): boolean {
  if (sign === "$") return /D$|BRL|MXN|CLP|COP/.test(currency);
  return sign === signOf(currency) || (sign === "¥" && currency === "CNY");
}

const WITHOUT_MINOR_UNIT = ["JPY", "KRW", "CLP", "ISK"];

/** ISO 4217's digits after the point. Not from `Intl`, whose data differ between a server and a browser. */
export function decimalsOf(currency: string): number {
  return WITHOUT_MINOR_UNIT.includes(currency) ? 0 : 2;
}
