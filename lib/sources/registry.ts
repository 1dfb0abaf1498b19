import { bcb } from "./publishers/bcb";
import { bis } from "./publishers/bis";
import { blsCpi } from "./publishers/bls";
import { boe } from "./publishers/boe";
import { boj } from "./publishers/boj";
import { bundesbank } from "./publishers/bundesbank";
import { ecb } from "./publishers/ecb";
import { frbH15 } from "./publishers/frb-h15";
import { mof } from "./publishers/mof";
import { nyfed } from "./publishers/nyfed";
import { ons } from "./publishers/ons";
import { tesouro } from "./publishers/tesouro";
import { treasuryBills, treasuryPar, treasuryReal } from "./publishers/treasury-feed";
import type { Source } from "./source";

export const ALL_SOURCES: readonly Source[] = [
  treasuryPar,
  treasuryReal,
  treasuryBills,
  blsCpi,
  frbH15,
  nyfed,
  ecb,
  bundesbank,
  boe,
  ons,
  mof,
  boj,
  bcb,
  tesouro,
  bis,
];
