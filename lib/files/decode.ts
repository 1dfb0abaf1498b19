import { invalid } from "@/lib/core/refusal";
import { occurrences } from "@/lib/text/occurrences";

/** Each line end that is replaced takes memory of its own. */
const MAX_LINES = 3_000_000;

export function encodingOf(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if ((head[0] === 0xff && head[1] === 0xfe) || zerosAt(1) > head.length / 4) return "utf-16le";
  if ((head[0] === 0xfe && head[1] === 0xff) || zerosAt(0) > head.length / 4) return "utf-16be";
  return "utf-8";
}

const JAPANESE = "\\u3040-\\u30ff\\u4e00-\\u9fff";
/** Read as Shift-JIS, an accent and the next letter make a kanji too, but within a Latin word. */
const JAPANESE_WORD = new RegExp(`(?<![A-Za-z${JAPANESE}])[${JAPANESE}]{2,40}(?![A-Za-z${JAPANESE}])`);

/** Nothing marks a code page, so the text has to give itself away. */
function isShiftJis(bytes: Uint8Array): boolean {
  if (/基準日|年月日|\d年/.test(new TextDecoder("shift_jis").decode(bytes.subarray(0, 4000)))) return true;
  try {
    // With `stream`, a character that is cut in two at the end is no error.
    const head = new TextDecoder("shift_jis", { fatal: true }).decode(bytes.subarray(0, 1e6), { stream: true });
    return JAPANESE_WORD.test(head);
  } catch {
    return false;
  }
}

/** Text from bytes in UTF-8, UTF-16, Shift-JIS or Windows-1252, with LF line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    const isJapanese = isShiftJis(bytes);
    // Without `stream`, some releases of Node read Windows-1252 as Latin-1, and lose the euro sign and the dashes.
    text = new TextDecoder(isJapanese ? "shift_jis" : "windows-1252").decode(bytes, { stream: !isJapanese });
  }
  if (occurrences(text, "\r", MAX_LINES) === MAX_LINES)
    throw invalid(`The file is over the limit of ${MAX_LINES / 1e6} million lines. Split it.`);
  return text.replace(/^\uFEFF+/, "").replace(/\r\r?\n?/g, "\n");
}

export function isWebPage(text: string): boolean {
  return /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body)/i.test(text.slice(0, 500));
}
