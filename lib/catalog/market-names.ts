import { invalid, quoted } from "@/lib/core/refusal";
import { formatList } from "@/lib/text/format";
import { MARKET_IDS, type MarketId, MARKETS } from "./markets";

const plain = (name: string): string =>
  name
    .toLowerCase()
    .replaceAll(".", "")
    .replace(/[\s_-]+/g, " ")
    .trim();

// A currency means the first market that has it, so EUR is the euro area.
const BY_NAME = new Map(
  Object.values(MARKETS)
    .toReversed()
    .flatMap(({ id, name, currency, benchmark, aliases = [] }) =>
      [id, name, currency, benchmark, `${benchmark}s`, ...aliases].map((each) => [plain(each), id] as const),
    ),
);

/** By its id, its name, its currency's code or what its bonds are called, in any case. */
export function findMarket(text: string): MarketId | undefined {
  return BY_NAME.get(plain(text));
}

export function parseMarket(text: string): MarketId {
  const market = findMarket(text);
  if (market) return market;
  throw invalid(
    `${quoted(text)} is not a market. Use a currency code such as GBP, or a country's name or code, such as ${formatList(MARKET_IDS.slice(0, 9), "or")}.`,
  );
}
