// Canadians and Australians write a plain "$", so an address may be all that tells their lists from American ones.
import type { MarketId } from "@/lib/catalog/markets";

const PROVINCES: readonly { market: MarketId; names: string; codes: string }[] = [
  {
    market: "ca",
    names: "Alberta|British Columbia|Manitoba|Newfoundland|Nova Scotia|Ontario|Qu[eé]bec|Saskatchewan",
    codes: "AB|BC|MB|NB|NL|NS|ON|PE|QC|SK",
  },
  {
    market: "au",
    names: "New South Wales|Queensland|South Australia|Tasmania|Western Australia",
    codes: "ACT|NSW|QLD|SA|TAS|VIC",
  },
];
const POSTCODE = "(?:,? (?:[A-Z]\\d[A-Z] ?\\d[A-Z]\\d|\\d{4}))";

const PATTERNS = PROVINCES.map(({ market, names, codes }) => ({
  market,
  // "Banco Popular, SA" is a company.
  address: new RegExp(`(?:(?:^|, )(?:${names})|, (?!SA$)(?:${codes}))${POSTCODE}?$| (?:${codes})${POSTCODE}$`),
  code: new RegExp(`^(?:${codes})$`, "i"),
}));

/** The market of the province or state that ends an address. Its code alone counts only under such a heading. */
export function marketsOfProvince(cell: string, isUnderProvince: boolean): MarketId[] {
  if (cell.length > 200) return [];
  return PATTERNS.filter(({ address, code }) => address.test(cell) || (isUnderProvince && code.test(cell))).map(
    ({ market }) => market,
  );
}
