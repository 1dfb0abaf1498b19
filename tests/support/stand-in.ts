import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import * as layouts from "./layouts";
import { standInFigures } from "./stand-in-figures";

/** A piece of the address, the series behind it, and their layout. */
const ROUTES = [
  ["daily_treasury_yield_curve", /^us-par/, layouts.treasuryXml],
  ["daily_treasury_real_yield_curve", /^us-real/, layouts.treasuryXml],
  ["daily_treasury_bill_rates", /^us-bill/, layouts.treasuryXml],
  ["api.bls.gov", /^us-(core-)?cpi/, layouts.blsJson],
  ["FRB_h15_xml.zip", /^us-par/, layouts.h15Zip],
  ["federalreserve.gov", /^us-par/, layouts.h15Csv],
  ["/sofr/", /^us-sofr/, layouts.nyfedJson],
  ["/effr/", /^us-effr/, layouts.nyfedJson],
  ["/YC/", /^ea-zero/, layouts.ecbCsv],
  ["/EST/", /^ea-estr/, layouts.ecbCsv],
  ["/IRS/", /^it-long/, layouts.ecbCsv],
  ["/HICP/", /^ea-cpi/, layouts.ecbCsv],
  ["bundesbank.de", /^de-par/, layouts.bundesbankCsv],
  ["IUDMNPY", /^gb-par/, layouts.boeCsv],
  ["IUDSOIA", /^gb-sonia/, layouts.boeCsv],
  ["ons.gov.uk", /^gb-cpi/, layouts.onsCsv],
  ["mof.go.jp", /^jp-par/, layouts.mofCsv],
  ["boj.or.jp", /^jp-call/, layouts.bojJson],
  ["sgs.11/", /^br-selic/, layouts.bcbJson],
  ["sgs.13522/", /^br-cpi/, layouts.bcbJson],
  ["tesourotransparente", /^br-par/, layouts.tesouroCsv],
  ["bis.org", /^(de|it|jp)-cpi/, layouts.bisCsv],
];

/** A piece of address that only this source asks for. */
export const ADDRESSES = {
  "treasury-par": "daily_treasury_yield_curve",
  "treasury-real": "daily_treasury_real_yield_curve",
  "treasury-bills": "daily_treasury_bill_rates",
  "bls-cpi": "api.bls.gov",
  "frb-h15": "federalreserve.gov",
  nyfed: "newyorkfed.org",
  ecb: "ecb.europa.eu",
  bundesbank: "bundesbank.de",
  boe: "bankofengland.co.uk",
  ons: "ons.gov.uk",
  mof: "mof.go.jp",
  boj: "boj.or.jp",
  bcb: "bcb.gov.br",
  tesouro: "tesourotransparente",
  bis: "bis.org",
};

const PAGE = "<!doctype html><html><body>Sorry</body></html>";
const firstHalf = (body) =>
  Buffer.from(
    Buffer.from(body)
      .toString("latin1", 0, body.length / 2)
      .trimEnd(),
    "latin1",
  );
const noData = (response) => response.writeHead(404, { "content-type": "application/json" }).end("{}");

const FAULTS = {
  404: (response) => response.writeHead(404).end(PAGE),
  429: (response) => response.writeHead(429, { "retry-after": "1" }).end(PAGE),
  500: (response) => response.writeHead(500).end(PAGE),
  html: (response) => response.end(PAGE),
  empty: (response) => response.end(),
  half: (response, body) => response.end(firstHalf(body)),
  reset: (response, body) => response.write(firstHalf(body), () => response.destroy()),
  hang: () => {},
};
export const FAULT_KINDS = Object.keys(FAULTS);

/** It is no fault to those publishers that answer so for a period without data. */
const SPOILERS = { ...FAULTS, nodata: noData };

function yearsAskedFor(url, json) {
  const query = new URL(url, "http://localhost").searchParams;
  const yearIn = (...names) => /\d{4}/.exec(names.map((name) => query.get(name)).find(Boolean) ?? "")?.[0];
  return [
    json?.startyear ??
      yearIn("field_tdr_date_value", "from", "startDate", "startPeriod", "Datefrom", "dataInicial") ??
      "",
    json?.endyear ?? yearIn("field_tdr_date_value", "to", "endDate", "endPeriod", "Dateto", "dataFinal") ?? "9999",
  ];
}

/** A local server that answers for every publisher. A test changes its fields to change what it does. */
export async function startStandIn() {
  let held;
  const standIn = {
    figures: standInFigures(),
    /** Nothing later is published yet. */
    until: "9999",
    /** `{ match, kind, times, overYears }`; without `times`, always. */
    faults: [],
    edit: (body) => body,
    blsQuota: Infinity,
    /** Core prices are missing from a reply that claims success. */
    blsLocked: false,
    /** Holds back replies to addresses with this piece until the returned function is called. */
    holdBack(piece) {
      let release;
      held = { piece, released: new Promise((resolve) => (release = resolve)) };
      return release;
    },
    log: [],
    asked: (piece) => standIn.log.filter(({ url }) => url.includes(piece)),
  };

  const server = createServer(async (request, response) => {
    const { url, headers } = request;
    const json = JSON.parse((await text(request).catch(() => "")) || "null");
    standIn.log.push({ url, headers, json, at: Date.now() });
    if (held && url.includes(held.piece)) await held.released;

    const [, series, layout] = ROUTES.find(([piece]) => url.includes(piece));
    const [from, to] = yearsAskedFor(url, json);
    const inSpan = ({ date }) => date >= from && date.slice(0, 4) <= to && date <= standIn.until;
    const all = standIn.figures.filter((figure) => series.test(figure.series));
    const values = all.filter(inSpan);
    // A table with no rows still has its headings.
    const headingsOnly = () => layout(all.slice(0, 1)).replace(/.*\n$/, "");
    const isEmptyTable = values.length === 0 && [layouts.boeCsv, layouts.bundesbankCsv].includes(layout);
    let body = standIn.edit(isEmptyTable ? headingsOnly() : layout(values), url);
    if (json && standIn.blsLocked) {
      const headline = values.filter((value) => value.series === "us-cpi");
      body = layouts.blsJson(headline, ["Database is locked for Series CUUR0000SA0L1E"]);
    }
    if (json && standIn.blsQuota-- <= 0) body = layouts.blsFailure("The daily threshold has been reached.");

    const fault = standIn.faults.find(
      ({ match, times, overYears = 0 }) => url.includes(match) && times !== 0 && to - from >= overYears,
    );
    if (fault?.times) fault.times -= 1;
    if (fault) return SPOILERS[fault.kind](response, body);
    if (values.length > 0 || !/ecb\.|bcb\./.test(url)) return response.end(body);
    noData(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return Object.assign(standIn, {
    address: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
