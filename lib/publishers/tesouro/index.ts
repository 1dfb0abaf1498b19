import type { Publisher } from "../publisher";
import { curveFamily } from "../series-kinds";

export const tesouro: Publisher = {
  id: "tesouro",
  name: "Tesouro Nacional",
  timeZone: "America/Sao_Paulo",
  terms: "Open data from Tesouro Transparente. The curve is our own approximation.",
  sources: [
    {
      id: "tesouro",
      title: "Brazilian fixed-rate bond quotes",
      page: "https://www.tesourotransparente.gov.br/",
      schedule: "0 12 * * 1-5",
      maxAge: { weekdays: 5 },
    },
  ],
  families: { "br-par": curveFamily("br", "yield (approximate)", "tesouro", { plausible: [0, 60], decimals: 2 }) },
  formats: () => import("./formats"),
};
