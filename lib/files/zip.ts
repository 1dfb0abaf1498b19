// fflate's streaming reader guesses where a member ends and checks no checksum, so the directory is read here.
import { crc32 } from "node:zlib";
import { Inflate } from "fflate";
import { invalid, Refusal, truncated } from "@/lib/core/refusal";
import { encodingOf } from "./decode";

export interface ZipMember {
  /** Unpacked, in bytes. */
  readonly size: number;
  /** Hands over its text a piece at a time, so that it is never in memory whole. */
  stream(take: (text: string) => void): void;
}

/** Small, because a piece can unpack to a thousand times its size. */
const PIECE_BYTES = 2048;
/** No block of a sound member takes so much without giving any text. */
const MAX_IDLE_BYTES = 200_000;
const MAX_UNPACKED_BYTES = 500_000_000;
const MAX_MEMBERS = 50_000;
const [DIRECTORY_END, ENTRY, ZIP64_LOCATOR] = [Buffer.from("PK\x05\x06"), 0x02014b50, 0x07064b50];
const [STORED, DEFLATED, IN_ZIP64] = [0, 8, 0xffffffff];

function damaged(): Refusal {
  return truncated("The zip is cut short or damaged.");
}

/** A wrong offset shows as a read past the end, and wrong packed data as an error from fflate. */
function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
}

function unpack(packed: Buffer, method: number, take: (piece: Uint8Array) => void): void {
  if (method !== STORED && method !== DEFLATED) throw invalid("The zip is packed in a way that cannot be read.");
  let idle = 0;
  const inflate = new Inflate((piece) => {
    if (piece.length > 0) idle = 0;
    take(piece);
  });
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    const piece = packed.subarray(at, at + PIECE_BYTES);
    if (method === STORED) take(piece);
    else if ((idle += piece.length) > MAX_IDLE_BYTES) throw damaged();
    else inflate.push(piece, at + PIECE_BYTES >= packed.length);
  }
}

/** The figures too large for an entry stand in its Zip64 field, in this order. */
function sizesOf(entry: Buffer): [size: number, packedSize: number, offset: number] {
  let at = 46 + entry.readUInt16LE(28);
  const figures = [24, 20, 42].map((field) => entry.readUInt32LE(field));
  if (figures.includes(IN_ZIP64)) while (entry.readUInt16LE(at) !== 1) at += 4 + entry.readUInt16LE(at + 2);
  const next = (): number => Number(entry.readBigUInt64LE((at += 8) - 4));
  const [size = 0, packedSize = 0, offset = 0] = figures.map((figure) => (figure === IN_ZIP64 ? next() : figure));
  return [size, packedSize, offset];
}

function memberOf(archive: Buffer, entry: Buffer): ZipMember {
  const [size, packedSize, offset] = sizesOf(entry);
  function stream(take: (text: string) => void): void {
    if (entry.readUInt16LE(8) & 1) throw invalid("The zip is protected by a password. Unpack it first.");
    const start = offset + 30 + archive.readUInt16LE(offset + 26) + archive.readUInt16LE(offset + 28);
    let [unpacked, checksum] = [0, 0];
    let decoder: TextDecoder | undefined;
    unpack(archive.subarray(start, start + packedSize), entry.readUInt16LE(10), (piece) => {
      if (piece.length === 0) return;
      [unpacked, checksum] = [unpacked + piece.length, crc32(piece, checksum)];
      if (unpacked > size) throw damaged();
      decoder ??= new TextDecoder(encodingOf(piece));
      take(decoder.decode(piece, { stream: true }));
    });
    if (unpacked !== size || checksum !== entry.readUInt32LE(16)) throw damaged();
  }
  return { size, stream: (take) => orDamaged(() => stream(take)) };
}

function directoryOf(archive: Buffer): { count: number; start: number } {
  const end = archive.lastIndexOf(DIRECTORY_END, -22);
  if (end < 0) throw damaged();
  if (end < 20 || archive.readUInt32LE(end - 20) !== ZIP64_LOCATOR)
    return { count: archive.readUInt16LE(end + 10), start: archive.readUInt32LE(end + 16) };
  const record = archive.subarray(Number(archive.readBigUInt64LE(end - 12)));
  return { count: Number(record.readBigUInt64LE(32)), start: Number(record.readBigUInt64LE(48)) };
}

/** An archive's members by path: in lower case, and with a slash before each name. */
export function openZip(bytes: Uint8Array): Map<string, ZipMember> {
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return orDamaged(() => {
    const { count, start } = directoryOf(archive);
    if (count > MAX_MEMBERS) throw invalid("The zip holds too many files.");
    const members = new Map<string, ZipMember>();
    for (let [read, entry] = [0, archive.subarray(start)]; read < count; read++) {
      if (entry.readUInt32LE(0) !== ENTRY) throw damaged();
      const nameEnd = 46 + entry.readUInt16LE(28);
      const path = entry.toString("utf8", 46, nameEnd).replaceAll("\\", "/").replace(/^\/?/, "/");
      members.set(path.toLowerCase(), memberOf(archive, entry));
      entry = entry.subarray(nameEnd + entry.readUInt16LE(30) + entry.readUInt16LE(32));
    }
    return members;
  });
}

/** Streams the member of that name, in whatever folder. */
export function streamMember(archive: Uint8Array, name: string, take: (text: string) => void): void {
  const [, member] = [...openZip(archive)].find(([path]) => path.endsWith(`/${name.toLowerCase()}`)) ?? [];
  if (!member) throw invalid(`The zip holds no ${name}.`);
  if (member.size > MAX_UNPACKED_BYTES) throw invalid(`${name} is over the limit of ${MAX_UNPACKED_BYTES / 1e6} MB.`);
  member.stream(take);
}
