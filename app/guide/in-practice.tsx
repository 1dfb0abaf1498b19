import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { realRate } from "@/lib/finance/inflation";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { href } from "@/lib/parameters/text";
import { formatPercent } from "@/lib/text/format";
import { Topic } from "./topic";

const REFRESH = [
  ["Derivatives", "Daily"],
  ["Mergers and acquisitions", "Weekly"],
  ["Capital budgeting", "Monthly"],
  ["Pensions", "Quarterly"],
  ["Strategy", "Yearly"],
];

const CASES = [
  {
    name: "The US in January 2023, 10 years",
    market: "us",
    term: "10y",
    quoted: 3.5,
    inflation: 2.1,
    lesson: "An ordinary case, in which subtracting is nearly right.",
  },
  {
    name: "Germany in 2021, 5 years",
    market: "de",
    term: "5y",
    quoted: -0.5,
    inflation: 1.8,
    lesson: "Lenders paid for safety, and paid again through inflation.",
  },
  {
    name: "Brazil in 2022, 2 years",
    market: "br",
    term: "2y",
    quoted: 12.8,
    inflation: 5.6,
    lesson: "Subtracting overstates it, and some of it pays for the risk of default.",
  },
];

export function InPractice(): ReactNode {
  return (
    <>
      <Topic id="mistakes">
        <ul>
          <li>Using one term for everything, or a bill rate for a long project.</li>
          <li>
            Discounting one currency&apos;s cash flows at another&apos;s rate, or real cash flows at a nominal rate.
          </li>
          <li>Putting a par yield where a formula wants a continuous zero rate.</li>
          <li>
            Reading a <a href="/calculators/bill">bill&apos;s discount rate</a> as its yield.
          </li>
          <li>Counting country risk twice: once in a local yield, and again as a premium.</li>
          <li>Using today&apos;s rate for a past grant or lease, or keeping no record of the date and source.</li>
          <li>
            Comparing a Treasury with a deposit <a href="/calculators/after-tax">before tax</a>.
          </li>
        </ul>
      </Topic>
      <Topic id="refresh">
        <p>
          Refresh the rate about as often as someone acts on the model, and at once after a large move. The{" "}
          <a href="/developers">API</a> can keep a spreadsheet cell current.
        </p>
        <DataTable label="How often to refresh the rate" columns={["Use", "Refresh"]} rows={REFRESH} words={[1]} />
      </Topic>
      <Topic id="cases">
        <p>Each uses round figures typical of its time, and opens in the calculator.</p>
        <ul>
          {CASES.map(({ name, market, term, quoted, inflation, lesson }) => (
            <li key={name}>
              <a
                href={href("/calculators/risk-free", {
                  market,
                  term,
                  yield: String(quoted),
                  inflation: String(inflation),
                })}
              >
                {name}
              </a>
              . A yield of {formatPercent(quoted, 1)} with inflation of {formatPercent(inflation, 1)} is a real rate of{" "}
              {formatPercent(toPercent(realRate(fromPercent(quoted), fromPercent(inflation))))}. {lesson}
            </li>
          ))}
        </ul>
      </Topic>
    </>
  );
}
