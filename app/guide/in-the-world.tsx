import type { ReactNode } from "react";
import { LatestRate, Topic } from "./topic";

export function InTheWorld(): ReactNode {
  return (
    <>
      <Topic id="countries">
        <p>
          Compounded annually, ten years paid <LatestRate term="10y" market="jp" compounding="annual" dated /> in Japan
          and <LatestRate term="10y" market="br" compounding="annual" dated /> in Brazil. Much of such a gap is expected
          inflation, and a hedge <a href="/calculators/fx-forward">takes the extra yield away</a>. The rest comes from
          each economy&apos;s growth and saving, and from the chance that the government will not pay.
        </p>
        <p>
          That last part is not risk-free, so subtract a default spread from a risky government&apos;s own yield.
          Germany and Italy borrow in one currency at different yields; the euro&apos;s risk-free rate is the lower one.
          The <a href="/world">world table</a> sets the markets side by side.
        </p>
      </Topic>
      <Topic id="moves">
        <p>
          A long yield is roughly the short rate expected over its life, plus a premium for tying money up. News of
          inflation and growth moves the first. Government borrowing and investors&apos; fear move the second. A central
          bank has three levers:
        </p>
        <ul>
          <li>
            Its <b>policy rate</b> sets the cost of overnight money, and pins the short end of the curve.
          </li>
          <li>
            <b>Buying bonds</b> takes long debt off the market and lowers the premium. Letting them run off does the
            reverse.
          </li>
          <li>
            <b>Guidance</b> about its plans changes expected short rates, and so moves long yields today.
          </li>
        </ul>
        <p>
          The dashboard shows <a href="/">the path of short rates that the curve prices</a>, how such paths have missed,
          and two estimates of that premium.
        </p>
        <p>
          When markets expect cuts, long yields fall below short ones. Such <a href="/history#inversions">inversions</a>{" "}
          have come before most US recessions, though not every inversion has brought one.
        </p>
      </Topic>
      <Topic id="negative">
        <p>
          German and Japanese yields spent years below zero. Banks and insurers held the bonds anyway, because rules
          required safe assets and cash in bulk is costly to store. The formulas still work: the discount factor is
          simply above 1. Use the rate as it is. Putting zero in its place quietly changes the value of everything else.
        </p>
      </Topic>
      <Topic id="alternatives">
        <ul>
          <li>
            <b>Overnight index swaps</b> fix a rate against the compounded overnight rate. Dealers discount
            collateralised <a href="/calculators/swap">swaps</a> with them.
          </li>
          <li>
            <b>Repo</b> is a short loan secured on government bonds. SOFR measures it in dollars.
          </li>
          <li>
            <b>Inflation-linked bonds</b> give a real rate directly, for cash flows stated in today&apos;s money.
          </li>
          <li>
            <b>Supranational bonds</b>, such as the World Bank&apos;s, can be the safest debt in a currency whose own
            government is not.
          </li>
          <li>
            <b>Cross-currency swaps</b> turn a dollar rate into a local one where no safe local bond trades.
          </li>
        </ul>
      </Topic>
    </>
  );
}
