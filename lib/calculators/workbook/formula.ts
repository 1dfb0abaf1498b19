// Works out the formulas that the models write, so that each is saved with the value that it gives.
import { itemAt, mean, sum } from "@/lib/core/arrays";
import { roundTo } from "@/lib/finance/units";

/** An empty cell is undefined, an error is NaN, and true is 1. */
type Scalar = number | undefined;
export type Value = Scalar | readonly Scalar[];

const TOKEN = /[A-Za-z_]\w*\(?|\d+|./g;

/** From the loosest to the tightest. As in a spreadsheet, all bind to the left, and a minus sign binds tighter still. */
const OPERATORS: readonly Readonly<Record<string, (a: number, b: number) => number>>[] = [
  { "=": (a, b) => Number(a === b), ">": (a, b) => Number(a > b) },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => a / b },
  { "^": (a, b) => a ** b },
];

const cellsOf = (value: Value): readonly Scalar[] => (typeof value === "object" ? value : [value]);
const numbersIn = (values: readonly Value[]): number[] => values.flatMap(cellsOf).filter((each) => each !== undefined);
const one = (value: Value): number => (typeof value === "object" ? NaN : (value ?? 0));

/** Excel, LibreOffice and Google Sheets all have these, and agree on them. */
const FUNCTIONS: Readonly<Record<string, (...values: Value[]) => Value>> = {
  AVERAGE: (...values) => mean(numbersIn(values)),
  IF: (holds, then, otherwise) => (Number.isNaN(holds) ? NaN : holds ? then : otherwise),
  INDEX: (range, place) => cellsOf(range)[one(place) - 1],
  INT: (value) => Math.floor(one(value)),
  LN: (value) => Math.log(one(value)),
  MAX: (...values) => Math.max(...numbersIn(values)),
  MIN: (...values) => Math.min(...numbersIn(values)),
  NA: () => NaN,
  ROUND: (value, places) => roundTo(one(value), one(places)),
  ROUNDDOWN: (value, places) => Math.trunc(roundTo(one(value) * 10 ** one(places), 9)) / 10 ** one(places),
  ROWS: (range) => cellsOf(range).length,
  SIGN: (value) => Math.sign(one(value)),
  SUM: (...values) => sum(numbersIn(values)),
  SUMPRODUCT: (...ranges) => sum(numbersIn([ranges.reduce((a, b) => cellwise(a, b, (x, y) => x * y))])),
};

function cellwise(a: Value, b: Value, operate: (a: number, b: number) => number): Value {
  const checked = (x: Scalar = 0, y: Scalar = 0): number => (Number.isNaN(x) || Number.isNaN(y) ? NaN : operate(x, y));
  if (typeof a === "object") return a.map((x, at) => checked(x, typeof b === "object" ? b[at] : b));
  return typeof b === "object" ? b.map((y) => checked(a, y)) : checked(a, b);
}

/** `valueOf` gives a name's or a cell's value. A formula that cannot be read is a bug in its model. */
export function evaluateFormula(formula: string, valueOf: (reference: string) => Value): Value {
  const tokens = formula.match(TOKEN) ?? [];
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;
  function expect(token: string): void {
    if (!take(token)) throw new SyntaxError(`${formula} lacks a ${token}`);
  }
  function call(name: string): Value {
    const values: Value[] = [];
    if (tokens[at] !== ")")
      do values.push(operation());
      while (take(","));
    expect(")");
    const apply = FUNCTIONS[name];
    if (!apply) throw new SyntaxError(`${formula} calls ${name}, which is not known`);
    return apply(...values);
  }
  function operand(): Value {
    if (take("-")) return cellwise(0, operand(), (a, b) => a - b);
    const token = itemAt(tokens, at++);
    if (token === "(") {
      const inner = operation();
      expect(")");
      return inner;
    }
    if (token.endsWith("(")) return call(token.slice(0, -1));
    return /^\d/.test(token) ? Number(token) : valueOf(token);
  }
  function operation(level = 0): Value {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let value = operation(level + 1);
    for (let operate; (operate = operators[tokens[at] ?? ""]);) {
      at += 1;
      value = cellwise(value, operation(level + 1), operate);
    }
    return value;
  }
  const value = operation();
  if (at < tokens.length) throw new SyntaxError(`${formula} has a stray ${tokens[at]}`);
  return value;
}
