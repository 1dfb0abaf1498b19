import { invalid, quoted, unavailable } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { yearsBetween, yearsOf } from "@/lib/finance/terms";
import type { TipsIssue } from "@/lib/series/inflation/linked-bonds";
import { formatDay, formatExact } from "@/lib/text/format";
import { assumed, derived, type Form } from "../form/form";
import type { fields } from "./fields";

/** The bond that its CUSIP or its maturity names, or else an example near the term. With a base CPI of the user's own, none. */
export function chooseIssue(
  form: Form<typeof fields>,
  issues: readonly TipsIssue[],
  date: Day,
): { issue?: TipsIssue; isNamed: boolean } {
  const outstanding = issues.filter(({ dated, maturity }) => dated <= date && date < maturity);
  for (const { cusip, maturity, coupon } of outstanding)
    form.suggest("cusip", `${formatDay(maturity)} · ${formatExact(coupon)}% · ${cusip}`, cusip);
  const [cusip, maturity, coupon] = [form.given("cusip"), form.given("maturity"), form.given("coupon")];
  if (cusip) {
    const issue = issues.find((each) => each.cusip === cusip);
    if (!issue)
      throw unavailable(
        issues.length > 0 ? `There is no TIPS ${quoted(cusip)}.` : "The store has no list of TIPS yet. Run a sync.",
        "cusip",
      );
    if (!outstanding.includes(issue))
      throw invalid(`${cusip} runs from ${issue.dated} to ${issue.maturity}, so it cannot settle on ${date}.`, "cusip");
    return { issue, isNamed: true };
  }
  if (form.given("baseCpi") !== undefined) return { isNamed: false };
  if (maturity) {
    const [issue, another] = outstanding.filter(
      (each) => each.maturity === maturity && each.coupon === (coupon ?? each.coupon),
    );
    if (issue && another)
      throw invalid(
        `More than one TIPS matures then, such as ${issue.cusip} and ${another.cusip}. Give its CUSIP or its coupon.`,
        "maturity",
      );
    if (!issue && issues.length > 0)
      throw invalid("No TIPS with these terms is outstanding. Choose one, or give its base CPI too.", "maturity");
    if (issue) form.fill("cusip", () => derived(issue.cusip, "the TIPS that matures then"));
    return { issue, isNamed: true };
  }
  const years = yearsOf(form.value("term"), date);
  const distance = (issue: TipsIssue): number => Math.abs(yearsBetween(date, issue.maturity) - years);
  const [issue] = outstanding.toSorted((a, b) => distance(a) - distance(b));
  if (issue) form.fill("cusip", () => assumed(issue.cusip, "the TIPS nearest to the term"));
  return { issue, isNamed: false };
}
