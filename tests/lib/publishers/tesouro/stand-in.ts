import { dayFirst, lines } from "@/tests/support/layouts";
import { lateDays } from "@/tests/support/stand-in-figures";

/** For each value of `br-par-2y`, two bonds that straddle two years and yield it. */
export function tesouroCsv(values) {
  const quote = (value) => value.toFixed(2).replace(".", ",");
  const rows = values.flatMap(({ date, value }) =>
    [600, 900].map((days) => {
      const maturity = new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
      const rates = [quote(value - 0.06), quote(value + 0.06)];
      return ["Tesouro Prefixado", dayFirst(maturity), dayFirst(date), ...rates, "800,00;799,00;799,00"].join(";");
    }),
  );
  return lines(["Tipo Titulo;Data Vencimento;Data Base;Taxa Compra Manha;Taxa Venda Manha;PU A;PU B;PU C", ...rows]);
}

export const routes = [{ source: "tesouro", piece: "tesourotransparente", series: /^br-par/, layout: tesouroCsv }];

export const figures = lateDays(14, "br-par-2y");
