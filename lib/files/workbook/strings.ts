import { invalid } from "@/lib/core/refusal";
import { formatNumber } from "@/lib/text/format";
import { LONG_TEXT, MAX_ROW_LENGTH, tooMuchText } from "../table-limits";
import type { XmlHandlers } from "../xml";

const MAX_STRINGS = 2_000_000;

/** The text of a string that may be in several runs. A run of phonetic guides is not part of it. */
export function runCollector(): Required<XmlHandlers> & { take(): string } {
  let [text, isPhonetic] = ["", false];
  return {
    open: (name) => void (isPhonetic ||= name === "rPh"),
    close(name, _trimmed, _line, written) {
      if (name === "rPh") isPhonetic = false;
      if (name === "t" && !isPhonetic) text += written;
      if (text.length > MAX_ROW_LENGTH)
        throw invalid(`A cell is over the limit of ${formatNumber(MAX_ROW_LENGTH, 0)} characters.`);
    },
    take() {
      const whole = text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
      text = "";
      return whole;
    },
  };
}

/** The texts to which cells refer by number. */
export function sharedStrings(walk: (handlers: XmlHandlers) => void): string[] {
  const strings: string[] = [];
  const runs = runCollector();
  let longText = 0;
  walk({
    open: runs.open,
    close(name, ...rest) {
      if (name !== "si") return runs.close(name, ...rest);
      const text = runs.take();
      if (text.length > LONG_TEXT.from) longText += text.length;
      if (strings.push(text) > MAX_STRINGS || longText > LONG_TEXT.maxCharacters) throw tooMuchText();
    },
  });
  return strings;
}
