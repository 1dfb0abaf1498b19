// A lease register worked out by a spreadsheet. It imports nothing of the product's, so the two share no mistake.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

export const CURRENCIES = ["USD", "EUR"];
export const KINDS = ["operating", "finance", "all"];
export const MONTHS_IN = { monthly: 1, quarterly: 3, annual: 12 };

// In a formula, [x] is a cell of the same row, [lease.x] a cell of the period's lease, and {x} a range:
// the lease's periods, or in the note all the leases. {x...} runs from this period to the lease's last.
const PERIOD = {
  first: "EDATE([lease.start];[k]*[lease.step])",
  last: "EDATE([lease.start];([k]+1)*[lease.step])-1",
  days: "DAYS([last];[first])+1",
  charged: "MEDIAN(0;1;[k]+1-[lease.freeMonths]/[lease.step])",
  rent: "[lease.payment]*(1+[lease.escalation]/100)^INT([k]*[lease.step]/12)*[charged]",
  cash: "ROUND([rent];2)",
  due: "IF([lease.advance];[first];[last])",
  opening: "NPV([lease.periodRate];{rent...})*(1+[lease.periodRate]*[lease.advance])",
  interest: "([opening]-[rent]*[lease.advance])*[lease.periodRate]",
};

const accrued = (amount, day) =>
  `SUMPRODUCT(${amount}*(({last}<=${day})+({first}<=${day})*({last}>${day})*(${day}-{first}+1)/{days}))`;

/** Where a lease stands at the end of a day. Nothing sets a balance to 0 after the end: it has to get there. */
const standing = (day) => ({
  [`${day}Begun`]: `IF([start]<=[${day}];1;0)`,
  [`${day}Periods`]: accrued("1", `[${day}]`),
  // The liability follows the exact rents and cash is in cents, so interest takes up the difference.
  [`${day}Interest`]: `${accrued("{interest}", `[${day}]`)}+SUMPRODUCT(({cash}-{rent})*({due}<=[${day}]))`,
  [`${day}Cash`]: `SUMPRODUCT({cash}*({due}<=[${day}]))`,
  [`${day}Amortised`]: `IF([type]="finance";[asset]*[${day}Periods]/[periods];[levelCost]*[${day}Periods]-[${day}Interest])`,
  [`${day}Liability`]: `[${day}Begun]*([presentValue]+[${day}Interest]-[${day}Cash])`,
  [`${day}Asset`]: `[${day}Begun]*([asset]-[${day}Amortised])`,
});

/** What happened from the end of the day `span` to the end of the reporting day. */
const movements = (span) => ({
  [`${span}New`]: `[nowBegun]-[${span}Begun]`,
  [`${span}NewLiability`]: `[${span}New]*[liability]`,
  [`${span}NewAsset`]: `[${span}New]*[asset]`,
  [`${span}NetCosts`]: `[${span}New]*([directCosts]-[incentives])`,
  [`${span}FirstPayments`]: `[${span}New]*ROUND([firstPayment];2)`,
  [`${span}Outlay`]: `[nowCash]-[${span}Cash]`,
  [`${span}Payments`]: `[${span}Outlay]-[${span}FirstPayments]`,
  [`${span}Accretion`]: `[nowInterest]-[${span}Interest]`,
  [`${span}Amortisation`]: `[nowAmortised]-[${span}Amortised]`,
  [`${span}Cost`]: `IF([type]="finance";[${span}Accretion]+[${span}Amortisation];[levelCost]*([nowPeriods]-[${span}Periods]))`,
});

/** So many months from the reporting date. A month's end goes to a month's end, which matters in February. */
const later = (months) => `IF([now]=EOMONTH([now];0);EOMONTH([now];${months});EDATE([now];${months}))`;

const dueIn = (year) => `[nowBegun]*SUMPRODUCT({cash}*({due}>${later(12 * year - 12)})*({due}<=${later(12 * year)}))`;

const LEASE = {
  start: "DATEVALUE([date])",
  step: 'IF([frequency]="monthly";1;IF([frequency]="quarterly";3;12))',
  periods: "[months]/[step]",
  advance: 'IF([timing]="advance";1;0)',
  periodRate: "[rate]/100/(12/[step])",
  presentValue: "INDEX({opening};1)",
  firstPayment: "SUMIFS({rent};{due};[start])",
  liability: "[presentValue]-[firstPayment]",
  asset: "[presentValue]+[directCosts]-[incentives]",
  levelCost: "(SUM({cash})+[directCosts]-[incentives])/[periods]",
  now: "DATEVALUE([asOf])",
  year: later(-12),
  month: "EOMONTH([now];-1)",
  next: later(12),
  ...Object.assign({}, ...["now", "year", "month", "next"].map(standing), ...["year", "month"].map(movements)),
  current: "MAX(0;[nowLiability]-[nextLiability])",
  nonCurrent: "[nowLiability]-[current]",
  running: "IF(AND([nowBegun];[now]<MAX({last}));1;0)",
  inYear: "IF(AND([nowBegun];[year]<MAX({last}));1;0)",
  calendarMonths: "12*(YEAR([now])-YEAR([start]))+MONTH([now])-MONTH([start])",
  gone: "[calendarMonths]-IF(EDATE([start];[calendarMonths])>[now];1;0)",
  monthShare: "(DAYS([now];EDATE([start];[gone]))+1)/DAYS(EDATE([start];[gone]+1);EDATE([start];[gone]))",
  remainingMonths: "[running]*([months]-[gone]-[monthShare])",
  ...Object.fromEntries([1, 2, 3, 4, 5].map((year) => [`due${year}`, dueIn(year)])),
  dueLater: `[nowBegun]*SUMPRODUCT({cash}*({due}>${later(60)}))`,
  undiscounted: "[nowBegun]*(SUM({cash})-[nowCash])",
  unearned: "[undiscounted]-[nowLiability]",
  notBegun: "(1-[nowBegun])*SUM({cash})",
};

const IN_GROUP = '({market}=[currency])*(({type}=[kind])+([kind]="all"))';
const weighted = (figure, weight) => `SUMPRODUCT(${IN_GROUP}*{${figure}}*{${weight}})/[${weight}]`;

const NOTE = {
  ...Object.fromEntries(Object.keys(LEASE).map((name) => [name, `SUMPRODUCT(${IN_GROUP}*{${name}})`])),
  remainingYears: `${weighted("remainingMonths", "nowLiability")}/12`,
  discountRate: weighted("rate", "undiscounted"),
};

const letters = (at) => (at < 26 ? "" : letters(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

const given = (value) =>
  typeof value === "number"
    ? `<table:table-cell office:value-type="float" office:value="${value}"/>`
    : `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;

function sheet(name, rows, formulas) {
  const headings = [...Object.keys(rows[0]), ...Object.keys(formulas)];
  const place = (heading, at) => `.${letters(headings.indexOf(heading))}${at + 2}`;
  const cell = (heading, at) => `[$${name}${place(heading, at)}]`;
  const range = (heading, from, to) => `[$${name}${place(heading, from)}:${place(heading, to)}]`;
  function xml(refer) {
    const lines = rows.map((row, at) => {
      const resolved = (_, own, other) => (own ? cell(own, at) : refer(other.replace(/^.(lease\.)?|.$/g, ""), at));
      const worked = Object.values(formulas)
        .map((formula) => formula.replace(/\[(\w+)\]|(\[lease\.\w+\]|\{[\w.]+\})/g, resolved))
        .map((formula) => `<table:table-cell table:formula="of:=${escaped(formula)}"/>`);
      return [...Object.values(row).map(given), ...worked];
    });
    const body = [headings.map(given), ...lines].map((cells) => `<table:table-row>${cells.join("")}</table:table-row>`);
    return `<table:table table:name="${name}">${body.join("\n")}</table:table>`;
  }
  return { cell, range, xml };
}

/** A flat OpenDocument workbook. No formula has a saved value, so LibreOffice has to work every one out. */
function workbook(register, asOf) {
  const [rows, spans] = [[], []];
  for (const [lease, { months, frequency }] of register.entries()) {
    const count = months / MONTHS_IN[frequency];
    spans.push([rows.length, rows.length + count - 1]);
    for (let k = 0; k < count; k++) rows.push({ lease, k });
  }
  const dated = register.map((lease) => ({ ...lease, asOf }));
  const groups = CURRENCIES.flatMap((currency) => KINDS.map((kind) => ({ currency, kind })));
  const [leases, periods, note] = [
    sheet("Leases", dated, LEASE),
    sheet("Periods", rows, PERIOD),
    sheet("Note", groups, NOTE),
  ];
  const tables = [
    leases.xml((name, at) => periods.range(name, spans[at][0], spans[at][1])),
    periods.xml((name, at) =>
      name.endsWith("...")
        ? periods.range(name.slice(0, -3), at, spans[rows[at].lease][1])
        : leases.cell(name, rows[at].lease),
    ),
    note.xml((name) => leases.range(name, 0, register.length - 1)),
  ];
  const spaces = Object.entries({ office: "1.0", table: "1.0", text: "1.0", of: "1.2" }).map(
    ([name, version]) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:${version}"`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<office:document ${spaces.join(" ")} office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
<office:body><office:spreadsheet>${tables.join("\n")}</office:spreadsheet></office:body></office:document>`;
}

/** An error value stays text, and so fails any comparison. */
function records(file) {
  const [headings, ...rows] = readFileSync(file, "utf8")
    .replaceAll('"', "")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(",").map((text) => (Number.isFinite(Number(text || NaN)) ? Number(text) : text)));
  return rows.map((row) => Object.fromEntries(headings.map((heading, at) => [heading, row[at]])));
}

/** For each reporting date, a record for each lease, and one for each currency and kind. */
export function calculated(folder, register, dates) {
  const files = dates.map((asOf) => join(folder, `${asOf}.fods`));
  files.forEach((file, at) => writeFileSync(file, workbook(register, dates[at])));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  // Every sheet to a file of its own, with all its digits rather than as shown.
  const format = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,false,false,false,false,-1";
  execFileSync(process.env.SOFFICE, [profile, "--headless", "--convert-to", format, "--outdir", folder, ...files], {
    env: { ...process.env, LC_ALL: "C" },
  });
  const read = (asOf, name) => records(join(folder, `${asOf}-${name}.csv`));
  return Object.fromEntries(dates.map((asOf) => [asOf, { leases: read(asOf, "Leases"), note: read(asOf, "Note") }]));
}
