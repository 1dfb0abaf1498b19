import type { Day } from "@/lib/finance/days";

export interface Recession {
  readonly peak: Day;
  readonly trough: Day;
}

const PEAKS_AND_TROUGHS = `
  1873-10/1879-03 1882-03/1885-05 1887-03/1888-04 1890-07/1891-05 1893-01/1894-06 1895-12/1897-06
  1899-06/1900-12 1902-09/1904-08 1907-05/1908-06 1910-01/1912-01 1913-01/1914-12 1918-08/1919-03
  1920-01/1921-07 1923-05/1924-07 1926-10/1927-11 1929-08/1933-03 1937-05/1938-06 1945-02/1945-10
  1948-11/1949-10 1953-07/1954-05 1957-08/1958-04 1960-04/1961-02 1969-12/1970-11 1973-11/1975-03
  1980-01/1980-07 1981-07/1982-11 1990-07/1991-03 2001-03/2001-11 2007-12/2009-06 2020-02/2020-04`;

/** As dated by the National Bureau of Economic Research, by month. */
export const US_RECESSIONS: readonly Recession[] = PEAKS_AND_TROUGHS.trim()
  .split(/\s+/)
  .map((span) => ({ peak: `${span.slice(0, 7)}-01`, trough: `${span.slice(8)}-01` }));
