import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { range } from "@/lib/core/arrays";
import type { RateAnswer } from "@/lib/rates/schemas";
import { formatExact, formatNumber } from "@/lib/text/format";

const COLUMNS = 4;

/** The factors that the workings sum, so that an auditor can redo each. They stand side by side, to print on one page. */
export function CouponFactors({ answer: { kind, method, couponFactors } }: { answer: RateAnswer }): ReactNode {
  if (!couponFactors) return null;
  const rows = couponFactors.map(({ years, rate, discountFactor }) => [
    formatExact(years, 4),
    formatNumber(rate, 6),
    formatNumber(discountFactor, 10),
  ]);
  const height = Math.max(4, Math.ceil(rows.length / COLUMNS));
  const rule =
    kind === "par"
      ? "Each is exp(−zero rate × years). A short first coupon counts for its part of the year."
      : `Each is (1 − coupon × the sum of those before it) / (1 + coupon), where the coupon is the par yield for one period${method === "linear" ? ", on the straight line between the published tenors" : " on the fitted curve"}.`;
  return (
    <Section title="Discount factors of the coupons" detail={rule} className="lg:col-span-2 print:col-span-2">
      <div className="grid items-start gap-x-10 gap-y-3 md:grid-cols-2 xl:grid-cols-4 print:grid-cols-4 print:gap-x-6 print:[&_:is(th,td)]:p-0 print:[&_table]:text-xs">
        {range(0, Math.ceil(rows.length / height) - 1).map((part) => (
          <DataTable
            key={part}
            label={`Discount factors, part ${part + 1}`}
            columns={["Years", kind === "par" ? "Zero rate, %" : "Par yield, %", "Factor"]}
            rows={rows.slice(part * height, (part + 1) * height)}
          />
        ))}
      </div>
    </Section>
  );
}
