import { captionOf } from "@/lib/charts/caption";
import type { ChartLine, ChartSpec } from "@/lib/charts/chart-spec";
import { isWaterfall } from "@/lib/charts/waterfall";
import { localDay } from "@/lib/runtime/clock";
import { writeDates } from "@/lib/text/format";
import { downloadBlob, fileNameOf } from "../download";
import { DASHES } from "./layout";

/** Of the screen's own resolution, so that it stays sharp when a slide enlarges it. */
const SCALE = 2;
/** Safari draws nothing on a larger canvas. */
const MAX_PIXELS = 4096 ** 2;
const PADDING = 24;
const SPACING = 8;
const SWATCH = { width: 18, after: 6, before: 18 } as const;

interface TextStyle {
  readonly font: string;
  readonly colour: string;
  readonly lineHeight: number;
}

const TITLE = { font: "600 19px", colour: "ink", lineHeight: 25 } as const;
const SUBTITLE = { font: "14px", colour: "soft", lineHeight: 20 } as const;
const LEGEND = { font: "13px", colour: "ink", lineHeight: 19 } as const;
const FOOTNOTE = { font: "11px", colour: "soft", lineHeight: 15 } as const;

/** Sets its parts one under another, and wraps what is too wide. */
class Sheet {
  /** Where the next part goes. */
  top = PADDING;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly width: number,
    private readonly page: CSSStyleDeclaration,
  ) {}

  text(text: string, style: TextStyle, left = 0): void {
    this.use(style);
    const lines: string[] = [];
    for (const word of text.split(" ")) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && left + this.context.measureText(longer).width <= this.width) lines.splice(-1, 1, longer);
      else lines.push(word);
    }
    for (const line of lines) {
      this.context.fillText(line, PADDING + left, this.top + style.lineHeight / 2, this.width - left);
      this.top += style.lineHeight;
    }
  }

  /** Side by side for as long as they fit. */
  legend(lines: readonly Pick<ChartLine, "label" | "tone" | "style">[]): void {
    this.use(LEGEND);
    let left = 0;
    for (const line of lines) {
      const label = writeDates(line.label);
      const room = SWATCH.width + SWATCH.after + this.context.measureText(label).width;
      if (left > 0 && left + room <= this.width) this.top -= LEGEND.lineHeight;
      else left = 0;
      this.swatch(line, left);
      this.text(label, LEGEND, left + SWATCH.width + SWATCH.after);
      left += room + SWATCH.before;
    }
  }

  image(image: HTMLImageElement, height: number): void {
    this.context.drawImage(image, PADDING, this.top + SPACING, this.width, height);
    this.top += height + 2 * SPACING;
  }

  private swatch({ tone, style = "solid" }: Pick<ChartLine, "tone" | "style">, left: number): void {
    this.context.strokeStyle = this.page.getPropertyValue(`--${tone}`);
    this.context.lineWidth = style === "bars" ? 10 : 2.5;
    this.context.setLineDash(DASHES[style]?.split(" ").map(Number) ?? []);
    this.context.stroke(new Path2D(`M${PADDING + left} ${this.top + LEGEND.lineHeight / 2}h${SWATCH.width}`));
  }

  private use({ font, colour }: TextStyle): void {
    this.context.font = `${font} ${this.page.fontFamily}`;
    this.context.fillStyle = this.page.getPropertyValue(`--${colour}`);
    this.context.textBaseline = "middle";
  }
}

function asDataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(typeof reader.result === "string" ? reader.result : "");
    reader.readAsDataURL(blob);
  });
}

/** The page's font, with its file in it, since an image may fetch nothing. Without it, the system's font stands in. */
async function embeddedFont(): Promise<string> {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  const face = rules.find((rule) => rule instanceof CSSFontFaceRule && rule.cssText.includes("url("))?.cssText ?? "";
  const address = /url\("?([^")]+)/.exec(face)?.[1];
  return address ? face.replace(address, await asDataUrl(await (await fetch(address)).blob())) : "";
}

/** Outside the page, the drawing has no style sheet, so its colours and font are written into it. */
async function asImage(drawing: SVGSVGElement, page: CSSStyleDeclaration): Promise<HTMLImageElement> {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  copy.style.cssText = `font-family: ${page.fontFamily}`;
  const style = copy.appendChild(document.createElementNS(copy.namespaceURI, "style"));
  style.textContent = await embeddedFont().catch(() => "");
  const markup = new XMLSerializer()
    .serializeToString(copy)
    .replace(/var\((--\w+)\)/g, (_, name: string) => page.getPropertyValue(name));
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(markup)}` });
  await image.decode();
  return image;
}

/** A PNG of the chart as it stands, with all that a reader needs who has only the picture. */
export async function savePicture(spec: ChartSpec, figure: HTMLElement | null): Promise<void> {
  const drawing = figure?.querySelector<SVGSVGElement>("svg.recharts-surface");
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  if (!drawing || !context) return;
  const [page, size] = [getComputedStyle(drawing), drawing.getBoundingClientRect()];
  const { title, subtitle, footnotes } = captionOf(spec, localDay(new Date()));
  const legend = isWaterfall(spec) ? [] : spec.lines.filter(({ label }) => label !== title);
  const image = await asImage(drawing, page);

  function draw(sheet: Sheet): number {
    sheet.text(title, TITLE);
    sheet.text(subtitle, SUBTITLE);
    sheet.top += SPACING;
    sheet.legend(legend);
    sheet.image(image, size.height);
    for (const footnote of footnotes) sheet.text(footnote, FOOTNOTE);
    return sheet.top + PADDING;
  }

  // The first drawing only finds the height. Sizing the canvas then clears it.
  const [width, height] = [size.width + 2 * PADDING, draw(new Sheet(context, size.width, page))];
  const scale = Math.min(SCALE * Math.max(1, devicePixelRatio), Math.sqrt(MAX_PIXELS / (width * height)));
  Object.assign(canvas, { width: width * scale, height: height * scale });
  context.scale(scale, scale);
  context.fillStyle = page.getPropertyValue("--card");
  context.fillRect(0, 0, width, height);
  draw(new Sheet(context, size.width, page));
  canvas.toBlob((blob) => blob && downloadBlob(blob, fileNameOf(title, "png")));
}
