import { Unzip, UnzipInflate } from "fflate";
import { invalid, Refusal } from "@/lib/refusal";

/** Small, because a piece can unpack to a thousand times its size. */
const PIECE_BYTES = 8192;
const MOST_UNPACKED_BYTES = 500_000_000;

/** Hands over one member's text a piece at a time, so that it is never in memory whole. */
export function streamMember(archive: Uint8Array, name: string, take: (text: string) => void): void {
  const decoder = new TextDecoder();
  const member = { size: 0, ended: false };
  const unzip = new Unzip((file) => {
    if (!`/${file.name}`.toLowerCase().replaceAll("\\", "/").endsWith(`/${name.toLowerCase()}`)) return;
    file.ondata = (error, piece, isLast): void => {
      if (error) throw error;
      member.size += piece.length;
      if (member.size > MOST_UNPACKED_BYTES)
        throw invalid(`${name} is over the limit of ${MOST_UNPACKED_BYTES / 1e6} MB.`);
      take(decoder.decode(piece, { stream: !isLast }));
      member.ended = isLast;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < archive.length && !member.ended; at += PIECE_BYTES)
      unzip.push(archive.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= archive.length);
  } catch (error) {
    throw error instanceof Refusal ? error : invalid("The zip is cut short or damaged.");
  }
  if (!member.ended) throw invalid(`The zip is cut short, or holds no ${name}.`);
}
