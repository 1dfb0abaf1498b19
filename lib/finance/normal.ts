export function normalDensity(x: number): number {
  return Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
}

/** Marsaglia, "Evaluating the Normal Distribution" (2004): the density times x + x³/3 + x⁵/(3·5) + … */
function fromCentre(x: number): number {
  let [sum, term] = [0, x];
  for (let odd = 3; sum + term !== sum; odd += 2) [sum, term] = [sum + term, (term * x * x) / odd];
  return normalDensity(x) * sum;
}

/** Laplace's continued fraction (Abramowitz and Stegun, 26.2.14), which keeps the digits of a small tail. */
function upperTail(x: number): number {
  let denominator = x;
  for (let depth = 200; depth > 0; depth--) denominator = x + depth / denominator;
  return normalDensity(x) / denominator;
}

export function normalCdf(x: number): number {
  if (Math.abs(x) < 1.5) return 0.5 + fromCentre(x);
  return x < 0 ? upperTail(-x) : 1 - upperTail(x);
}
