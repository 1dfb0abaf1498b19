/** A rate as a decimal: 0.05. Only `rate` and `fromPercent` make one. */
export type Rate = number & { readonly unit: "decimal" };

/** A rate in percent: 5. A plain number passes as one, but a `Rate` does not. */
export type Percent = number & { readonly unit?: "percent" };

export function rate(decimal: number): Rate {
  return decimal as Rate;
}

export function fromPercent(percent: Percent): Rate {
  return rate(percent / 100);
}

export function toPercent(decimal: Rate): Percent {
  return withoutNoise(decimal * 100);
}

/** Drops binary noise past 12 decimals, so that 5.15 - 2.8 reads 2.35 in a spreadsheet cell. */
export function withoutNoise(value: number): number {
  return Math.abs(value) < 1000 ? Math.round(value * 1e12) / 1e12 + 0 : value;
}

/** A register rounds some millions of amounts, and a power takes most of the time. */
const POWERS_OF_TEN = [1, 10, 100];

/** Half rounds away from zero, judged on the decimal digits: 1.005 gives 1.01. */
export function roundTo(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals] ?? 10 ** decimals;
  const scaled = Math.abs(value) * scale;
  // Writing out the digits is slow, and matters only next to a half.
  const isClear = scaled < 1e9 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-4;
  return (Math.sign(value) * Math.round(isClear ? scaled : Number(scaled.toPrecision(15)))) / scale + 0;
}

export function basisPointsBetween(from: Percent, to: Percent): number {
  return withoutNoise(withoutNoise(to - from) * 100);
}

/** The figure that single precision has turned into this one, as 4.4 into 4.400000095367432. Nothing if there is none. */
export function withoutFloatNoise(value: number, decimals: number): number | undefined {
  const published = roundTo(value, decimals);
  return Math.abs(published - value) <= 2e-7 * Math.abs(published) + 1e-12 ? published : undefined;
}
