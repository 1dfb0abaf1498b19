import { SaxesParser, type SaxesTagPlain } from "saxes";
import { invalid, truncated } from "@/lib/core/refusal";

export interface XmlHandlers {
  /** Names come without their prefix. */
  open?(name: string, attributes: SaxesTagPlain["attributes"]): void;
  /** `text` is trimmed, and `written` is not. */
  close?(name: string, text: string, line: number, written: string): void;
}

const MAX_DEPTH = 50;
/** The parser holds all that lies between two tags. */
const MAX_RUN = 2_000_000;

/** Takes a document in pieces. `close` refuses one that is not whole, which is why the sync prefers XML to CSV. */
export function xmlWalker(handlers: XmlHandlers): { write(piece: string): void; close(): void } {
  const parser = new SaxesParser();
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  let [text, depth, written, lastTag] = ["", 0, 0, 0];
  const fail = (): never => {
    throw truncated(`The XML is cut short or malformed at line ${parser.line}.`);
  };
  parser.on("error", fail);
  parser.on("text", (piece) => (text += piece));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) fail();
    [text, lastTag] = ["", parser.position];
    handlers.open?.(localName(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth -= 1;
    handlers.close?.(localName(name), text.trim(), parser.line, text);
    [text, lastTag] = ["", parser.position];
  });
  return {
    write(piece) {
      parser.write(piece);
      if ((written += piece.length) - lastTag > MAX_RUN)
        throw invalid(`A text in the file is over the limit of ${MAX_RUN / 1e6} million characters.`);
    },
    close: () => void parser.close(),
  };
}

export function walkXml(xml: string, handlers: XmlHandlers): void {
  const walker = xmlWalker(handlers);
  walker.write(xml.trimStart());
  walker.close();
}
