import type { ReactNode } from "react";
import { LatestRate, Topic } from "./topic";

export function Basics(): ReactNode {
  return (
    <>
      <Topic id="what">
        <p>
          The risk-free rate is what you earn by lending, in one currency and for one length of time, to a borrower who
          is sure to repay. Every other return is priced as this rate plus a reward for risk. In dollars that borrower
          is taken to be the US Treasury, whose 10-year yield was <LatestRate term="10y" dated />.
        </p>
        <p>
          It is not one number: there is a rate for each term and each currency. Nor is it free of every risk. Sell a
          bond early and you may lose money; hold it to the end and inflation may have eaten the gain. Only the payments
          are certain.
        </p>
      </Topic>
      <Topic id="real">
        <p>
          A <b>nominal</b> rate counts dollars. A <b>real</b> rate counts what they buy. Fisher&apos;s relation joins
          the two: 1 + real = (1 + nominal) / (1 + inflation). Simply subtracting is close enough at 2% inflation, and
          not at 10%. Three different things go by the name of real rate:
        </p>
        <ul>
          <li>
            The <b>TIPS yield</b> is what an inflation-protected Treasury pays above inflation:{" "}
            <LatestRate term="10y" kind="real" /> for ten years.
          </li>
          <li>
            The <b>expected</b> real rate is Fisher&apos;s relation with a forecast of inflation. The{" "}
            <a href="/calculators/risk-free">risk-free calculator</a> gives it.
          </li>
          <li>
            The <b>ex-post</b> real rate uses inflation that has already happened, as the{" "}
            <a href="/decades">decade tables</a> do.
          </li>
        </ul>
        <p>
          The nominal yield less the TIPS yield is the <b>breakeven</b>, <LatestRate term="10y" kind="breakeven" /> for
          ten years. If inflation averages more than that, <a href="/calculators/tips">the TIPS wins</a>. It is a price
          rather than a pure forecast, since it also pays for uncertainty and for the thinner trade in TIPS.
        </p>
      </Topic>
      <Topic id="conventions">
        <p>
          The Treasury publishes <b>par yields</b>: the coupon at which a bond would sell for its face value. A par
          yield blends the rates for all of that bond&apos;s payments. One payment on one date is discounted at a{" "}
          <b>zero rate</b>, which is worked out from the par yields one coupon at a time. For 20 years the par yield is{" "}
          <LatestRate term="20y" /> and the zero rate <LatestRate term="20y" kind="zero" />.
        </p>
        <p>
          A <b>forward rate</b> is the rate that the curve implies for a loan that starts later:{" "}
          <LatestRate term="5y" kind="forward" start="5y" /> for five years, five years from now.
        </p>
        <p>
          <b>Compounding</b> matters too. Treasury yields compound twice a year, so the 10-year yield is{" "}
          <LatestRate term="10y" compounding="annual" /> as an annual rate and{" "}
          <LatestRate term="10y" compounding="continuous" /> as a continuous one. The{" "}
          <a href="/calculators/convert">converter</a> moves between them.
        </p>
      </Topic>
      <Topic id="term">
        <p>
          Match the term to the cash flow. A 3-month yield, now <LatestRate term="3m" />, is certain for three months;
          rolled over for ten years it is a gamble on forty future rates. A <a href="/calculators/ladder">ladder</a>{" "}
          spreads that gamble.
        </p>
        <ul>
          <li>To judge a portfolio, as in a Sharpe ratio, use three months.</li>
          <li>
            To <a href="/calculators/cost-of-capital">value a company</a>, use 10 or 20 years, whichever your equity
            premium was measured against.
          </li>
          <li>
            For <a href="/calculators/black-scholes">an option</a>, use the continuous zero rate to expiry, or for an
            employee grant to its expected term, on the grant date.
          </li>
          <li>
            For <a href="/calculators/lease-vs-buy">a lease</a>, use its term on its start date. For{" "}
            <a href="/calculators/present-value">a schedule of payments</a>, give each its own zero rate.
          </li>
        </ul>
      </Topic>
    </>
  );
}
