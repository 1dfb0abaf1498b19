import { lines, suffix } from "@/tests/support/layouts";
import { lateDays, lateMonths } from "@/tests/support/stand-in-figures";

const ECB_KEYS = {
  "ea-estr": "EST.B.EU000A2X2A25.WT",
  "it-long-10y": "IRS.M.IT.L.L40.CI.0000.EUR.N.Z",
  "ea-fx-usd": "EXR.D.USD.EUR.SP00.A",
  "ea-fx-brl": "EXR.D.BRL.EUR.SP00.A",
  "ea-cpi-yoy": "HICP.M.U2.N.000000.4D0.ANR",
};

export function ecbCsv(values) {
  const rows = values.map(({ series, date, value }) => {
    const key = ECB_KEYS[series] ?? `YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_${suffix(series).toUpperCase()}`;
    return [key, key.split(".")[1] === "M" ? date.slice(0, 7) : date, value].join();
  });
  return lines(["KEY,TIME_PERIOD,OBS_VALUE", ...rows]);
}

const FLOWS = { YC: /^ea-zero/, EST: /^ea-estr/, IRS: /^it-long/, HICP: /^ea-cpi/, EXR: /^ea-fx/ };

export const routes = Object.entries(FLOWS).map(([flow, series]) => ({
  source: flow === "EXR" ? "ecb-fx" : "ecb",
  piece: `/${flow}/`,
  series,
  layout: ecbCsv,
  empty: "404",
}));

export const figures = [
  ...lateDays(3, "ea-estr", "ea-zero-10y", "ea-fx-usd", "ea-fx-brl"),
  ...lateMonths("it-long-10y", "ea-cpi-yoy"),
];
