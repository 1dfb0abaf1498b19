import type { ChartSpec } from "@/lib/charts/chart-spec";
import { chartRows, describeSource, formatX } from "@/lib/charts/chart-text";
import { fromDayNumber } from "@/lib/finance/days";
import { toCsv } from "@/lib/text/csv";
import { download, downloadCsv, fileNameOf } from "../download";

const PIXEL_RATIO = 2;
const PADDING = 20;
const LINE_HEIGHT = 19;

export function saveCsv(spec: ChartSpec): void {
  const { kind, label } = spec.x;
  const rows = chartRows(spec).map(({ x, values }) => [
    kind === "time" ? fromDayNumber(x) : kind === "category" ? formatX(spec, x) : x,
    ...values,
  ]);
  downloadCsv(
    toCsv([[kind === "term" ? "Years" : label, ...spec.lines.map((line) => line.label)], ...rows]),
    fileNameOf(spec.title, "csv"),
  );
}

/** Outside the page, the drawing has no style sheet, so its colours and font are written into it. */
async function asImage(drawing: SVGSVGElement, style: CSSStyleDeclaration): Promise<HTMLImageElement> {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  copy.style.cssText = `font-family: ${style.fontFamily}`;
  const markup = new XMLSerializer()
    .serializeToString(copy)
    .replace(/var\((--\w+)\)/g, (_, name: string) => style.getPropertyValue(name));
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(markup)}` });
  await image.decode();
  return image;
}

/** A PNG of the chart as it stands, with its title, legend and source. */
export async function savePicture(spec: ChartSpec, figure: HTMLElement | null): Promise<void> {
  const drawing = figure?.querySelector<SVGSVGElement>("svg.recharts-surface");
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  if (!drawing || !context) return;
  const style = getComputedStyle(drawing);
  const { width, height } = drawing.getBoundingClientRect();
  const top = PADDING + LINE_HEIGHT * (2 + spec.lines.length);
  canvas.width = (width + 2 * PADDING) * PIXEL_RATIO;
  canvas.height = (top + height + LINE_HEIGHT + PADDING) * PIXEL_RATIO;
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  context.fillStyle = style.getPropertyValue("--card");
  context.fillRect(0, 0, canvas.width, canvas.height);

  const write = (text: string, y: number, colour: string, font = "12px"): void => {
    Object.assign(context, {
      font: `${font} ${style.fontFamily}`,
      fillStyle: style.getPropertyValue(`--${colour}`),
      textBaseline: "top",
    });
    context.fillText(text, PADDING, y, width);
  };
  write(spec.title, PADDING, "ink", "600 16px");
  write(spec.y.label + (spec.bands?.length ? ". US recessions are shaded." : ""), PADDING + LINE_HEIGHT + 2, "soft");
  spec.lines.forEach(({ label, tone, style: dash }, index) =>
    write(
      `${dash === "dashed" ? "╍" : dash === "dotted" ? "┅" : "━"} ${label}`,
      PADDING + LINE_HEIGHT * (2 + index) + 2,
      tone,
    ),
  );
  context.drawImage(await asImage(drawing, style), PADDING, top, width, height);
  write(`${describeSource(spec)} Drawn by riskfree.`.trim(), top + height + 6, "soft");
  download(canvas.toDataURL("image/png"), fileNameOf(spec.title, "png"));
}
