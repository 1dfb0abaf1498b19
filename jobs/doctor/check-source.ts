import { latestOf } from "@/lib/core/arrays";
import type { FailureKind } from "@/lib/core/failure-kinds";
import { type Day, spanOf } from "@/lib/finance/days";
import { asFailure, SourceFailure } from "@/lib/publishers/failure";
import type { Download, Feed, Reply } from "@/lib/publishers/feed";
import { feedsOf, type RegisteredSource } from "@/lib/publishers/registry";
import type { Settings } from "@/lib/settings/environment";
import { withoutSecrets } from "@/lib/settings/secrets";
import type { HttpClient } from "../http/http-client";
import { spanOfYears, yearsOfFeed } from "../sync/plan";
import { mayHaveNoDataYet, readAnswer } from "../sync/read-answer";
import { checkFigures } from "../sync/wrong-figures";

export interface DoctorContext {
  readonly settings: Settings;
  readonly http: HttpClient;
  readonly today: Day;
}

export interface FailedRequest {
  readonly feed: string;
  readonly address: string;
  readonly cause: string;
  readonly advice: string;
  /** Missing if none came. */
  readonly reply?: Reply;
}

export interface SourceCheck {
  readonly source: RegisteredSource;
  readonly seconds: number;
  readonly newest?: Day;
  /** Feeds that sent nothing for this year, though they should have by now. */
  readonly silent: readonly string[];
  readonly failures: readonly FailedRequest[];
}

interface FeedCheck {
  readonly feed: Feed;
  readonly newest?: Day;
  readonly failure?: FailedRequest;
}

/** The newest year may have nothing yet, so the one before gets its turn. */
const YEARS_TRIED = 2;

const ADVICE: Readonly<Record<FailureKind, string>> = {
  unreachable: "Check the network and HTTPS_PROXY. On a slow line, raise RISKFREE_TIMEOUT_MS.",
  missing: "Try again later. If it lasts, the address has moved: upgrade riskfree, or report it with --save.",
  quota: "",
  failed: "Try again later. If it lasts, upgrade riskfree, or report it with --save.",
};

async function checkFeed(
  source: RegisteredSource,
  feed: Feed,
  download: Download,
  context: DoctorContext,
): Promise<FeedCheck> {
  const { settings, http, today } = context;
  let [address, reply]: [string, Reply | undefined] = ["", undefined];
  try {
    for (const year of yearsOfFeed(feed, today).slice(0, YEARS_TRIED)) {
      const span = spanOfYears(feed, [year], today);
      const request = download.request(span, settings);
      [address, reply] = [request.url, undefined];
      reply = await http.fetch(request);
      const { values, shortfall } = readAnswer(feed, download, reply, span, today);
      if (shortfall) throw shortfall;
      checkFigures(values, new Map(), source);
      if (values.length > 0) return { feed, newest: spanOf(values).last };
    }
    if (feed.rolling) return { feed };
    throw new SourceFailure("failed", "stop", "The address answers, but has no recent value.");
  } catch (error) {
    const { kind, message, hasAdvice } = asFailure(error);
    const advice = hasAdvice ? "" : ADVICE[kind];
    return { feed, failure: { feed: feed.id, address, reply, cause: withoutSecrets(message, settings), advice } };
  }
}

function isSilent({ feed, newest }: FeedCheck, today: Day): boolean {
  const span = spanOfYears(feed, yearsOfFeed(feed, today).slice(0, 1), today);
  return newest !== undefined && newest < span.from && !mayHaveNoDataYet(feed, span, today);
}

/** Fetches and parses the newest period of each feed, once, and stores nothing. */
export async function checkSource(source: RegisteredSource, context: DoctorContext): Promise<SourceCheck> {
  const feeds = (await feedsOf(source)).filter(({ isArchive }) => !isArchive);
  const started = performance.now();
  const checks = await Promise.all(
    feeds.map(async (feed) => {
      const check = await checkFeed(source, feed, feed, context);
      return check.failure && feed.fallback ? checkFeed(source, feed, feed.fallback, context) : check;
    }),
  );
  return {
    source,
    seconds: (performance.now() - started) / 1000,
    newest: latestOf(checks.map(({ newest }) => newest)),
    silent: checks.filter((check) => isSilent(check, context.today)).map(({ feed }) => feed.id),
    failures: checks.flatMap(({ failure }) => failure ?? []),
  };
}
