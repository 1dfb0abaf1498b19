import { lengthInYears } from "@/lib/finance/terms";
import { normalised } from "./table";

/** The tenor that a heading such as `1.5 Month`, `10 YR`, `10-Year (%)` or `10年` names. A bare number names none. */
export function headingYears(heading: string): number | undefined {
  if (heading.length > 30) return undefined;
  const text = normalised(heading)
    .replace("年", "y")
    .replace(/ ?[([]?%[)\]]?$|\.$/, "");
  const years = /[a-z]$/.test(text) ? lengthInYears(text) : undefined;
  return years === 0 ? undefined : years;
}
