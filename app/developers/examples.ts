export interface Example {
  readonly name: string;
  readonly code: string;
  readonly note?: string;
}

/** One rate, and then a whole table, from the tools that people have. */
export function examplesFor(base: string): Example[] {
  const table = `${base}/api/v1/table?series=us-par-*&from=1990&format=csv`;
  return [
    { name: "curl", code: `curl '${base}/api/v1/rate?term=4.89&kind=zero&compounding=continuous'` },
    {
      name: "Python",
      code: `import json, urllib.request\n\nwith urllib.request.urlopen("${base}/api/v1/rate?term=10y") as reply:\n    rate = json.load(reply)\nprint(rate["value"], rate["date"], rate["warnings"])`,
    },
    {
      name: "Excel",
      code: `=NUMBERVALUE(WEBSERVICE("${base}/api/v1/rate?format=text&term="&A2&"&date="&TEXT(B2,"yyyy-mm-dd")),".")/100`,
      note: "With a term in A2 and a date in B2. WEBSERVICE is in Excel for Windows.",
    },
    {
      name: "Google Sheets",
      code: `=IMPORTDATA("${base}/api/v1/rate?format=text&term=10y",",","en_US")/100`,
      note: "Google's servers make this request, so it reaches only a public host, never your own machine.",
    },
    {
      name: "pandas",
      code: [
        "import pandas as pd",
        "",
        `url = "${table}"`,
        'yields = pd.read_csv(url, index_col="date", parse_dates=True)',
        "print(yields.tail())",
      ].join("\n"),
      note: "Every US tenor, in percent. A gap is NaN.",
    },
    {
      name: "R",
      code: [
        `url <- "${table}"`,
        'yields <- read.csv(url, check.names = FALSE, colClasses = c(date = "Date"))',
        "tail(yields)",
      ].join("\n"),
      note: "The same table. A gap is NA.",
    },
    {
      name: "Power Query",
      code: [
        "let",
        `  Url = "${table}",`,
        "  Rows = Table.PromoteHeaders(Csv.Document(Web.Contents(Url))),",
        "  Ids = List.Skip(Table.ColumnNames(Rows)),",
        "  Numbers = List.Transform(Ids, each {_, type number}),",
        '  Types = {{"date", type date}} & Numbers',
        "in",
        '  Table.TransformColumnTypes(Rows, Types, "en-US")',
      ].join("\n"),
      note: "In Excel: Data, Get Data, From Other Sources, Blank Query, Advanced Editor. Refresh All then renews it.",
    },
    {
      name: "An assistant",
      code: '{\n  "mcpServers": {\n    "riskfree": { "command": "node", "args": ["/path/to/riskfree/bin/riskfree.js", "mcp"] }\n  }\n}',
      note: "For a Model Context Protocol client on the machine that has the store. It needs no running server.",
    },
  ];
}
