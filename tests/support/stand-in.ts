import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { PUBLISHERS } from "@/lib/publishers/registry";

/**
 * Each publisher's own part. Its `routes` say which `series` stand behind a `piece` of address, in what `layout`, and
 * whether an `empty` period is a "404" or just "headings". Its `figures` are made up.
 */
export const STAND_INS = await Promise.all(
  PUBLISHERS.filter(({ sources }) => sources).map(({ id }) => import(`../lib/publishers/${id}/stand-in.ts`)),
);
const ROUTES = STAND_INS.flatMap(({ routes }) => routes);
const routeFor = (url) => ROUTES.find(({ piece }) => url.includes(piece));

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

/** These mean something of their own to some publishers. */
const SPOILERS = { ...FAULTS, nodata: noData, 403: (response) => response.writeHead(403).end(PAGE) };

function yearsAskedFor(url, json) {
  const query = new URL(url, "http://localhost").searchParams;
  const yearIn = (...names) => /\d{4}/.exec(names.map((name) => query.get(name)).find(Boolean) ?? "")?.[0];
  return [
    json?.startyear ??
      yearIn("field_tdr_date_value", "from", "startDate", "start_date", "startPeriod", "Datefrom", "dataInicial") ??
      "",
    json?.endyear ??
      yearIn("field_tdr_date_value", "to", "endDate", "end_date", "endPeriod", "Dateto", "dataFinal") ??
      "9999",
  ];
}

/** A local server that answers for every publisher. A test changes its fields to change what it does. */
export async function startStandIn() {
  let held;
  const standIn = {
    figures: STAND_INS.flatMap(({ figures }) => figures),
    /** Nothing later is published yet. */
    until: "9999",
    /** `{ match or source, kind, times, overYears }`; without `times`, always. */
    faults: [],
    edit: (body) => body,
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

    const { source, series, layout, empty } = routeFor(url);
    const [from, to] = yearsAskedFor(url, json);
    const inSpan = ({ date }) => date >= from && date.slice(0, 4) <= to && date <= standIn.until;
    const all = standIn.figures.filter((figure) => series.test(figure.series));
    const values = all.filter(inSpan);
    const hasOnlyHeadings = values.length === 0 && empty === "headings";
    const body = standIn.edit(
      hasOnlyHeadings ? layout(all.slice(0, 1)).replace(/.*\n$/, "") : layout(values, standIn),
      url,
    );

    const fault = standIn.faults.find(
      ({ match, times, overYears = 0, ...only }) =>
        (only.source ? only.source === source : url.includes(match)) && times !== 0 && to - from >= overYears,
    );
    if (fault?.times) fault.times -= 1;
    if (fault) return SPOILERS[fault.kind](response, body);
    if (values.length > 0 || empty !== "404") return response.end(body);
    noData(response);
  });
  // A busy machine may take over 5 s between two requests, and closing the connection just then would be a fault.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");

  return Object.assign(standIn, {
    address: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
