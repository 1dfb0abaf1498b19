import { gunzipSync } from "node:zlib";
import { invalid, messageOf, truncated } from "@/lib/core/refusal";
import { decodeText } from "./decode";
import { parseTable } from "./delimited";
import type { Table } from "./table";
import { readWorkbook } from "./workbook";

/** A table takes several times the room in a workbook's XML that it takes as text. */
const XML_PER_BYTE = 4;
const MAX_WORKBOOK_BYTES = 200_000_000;

/** Gathers a stream, but stops at the limit, so that a huge or endless one costs no more than that. */
export async function bytesWithin(stream: AsyncIterable<Uint8Array>, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxBytes) throw overLimit(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function overLimit(maxBytes: number): Error {
  return invalid(`The file is over the limit of ${maxBytes / 1e6} MB, unpacked. Split it.`);
}

function startsWith(bytes: Uint8Array, ...magic: number[]): boolean {
  return magic.every((byte, index) => bytes[index] === byte);
}

function unpacked(bytes: Uint8Array, maxBytes: number): Uint8Array {
  if (bytes.length > maxBytes) throw overLimit(maxBytes);
  if (!startsWith(bytes, 0x1f, 0x8b)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    throw error instanceof RangeError
      ? overLimit(maxBytes)
      : truncated(`The gzip file is damaged or cut short (${messageOf(error)}).`);
  }
}

/** What a user's file holds, told from its content and not its name: text, or a workbook's sheets. Either may be gzipped. */
export function openUserFile(packed: Uint8Array, maxBytes: number): string | Table[] {
  const bytes = unpacked(packed, maxBytes);
  if (startsWith(bytes, 0x50, 0x4b, 0x03, 0x04))
    return readWorkbook(bytes, Math.min(XML_PER_BYTE * maxBytes, MAX_WORKBOOK_BYTES), maxBytes);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    throw invalid(
      // Office keeps an encrypted workbook in the old format's container.
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes("EncryptedPackage", 0, "utf16le")
        ? "This workbook is encrypted. Save a copy without its password or sensitivity label, or save it as CSV."
        : "This is an old Excel workbook (.xls). Save it as .xlsx or CSV.",
    );
  const text = decodeText(bytes);
  if (text.trim() === "") throw invalid("The file is empty.");
  if (text.slice(0, 4000).includes("\0") || text.startsWith("%PDF"))
    throw invalid("This is not a text file or an .xlsx workbook.");
  return text;
}

/** A workbook's sheets, or a text file's one table. */
export function readUserTables(bytes: Uint8Array, maxBytes: number): Table[] {
  const content = openUserFile(bytes, maxBytes);
  if (typeof content !== "string") return content;
  // Some programs export these under the name .xls.
  if (/^\s*<(\?xml|!doctype|html|head|body|table|meta)/i.test(content.slice(0, 500)))
    throw invalid("This is a web page or XML, not a table. Open it in a spreadsheet and save it as .xlsx or CSV.");
  return [parseTable(content)];
}
