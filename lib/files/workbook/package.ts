// A workbook is a zip of parts that name each other, by the Open Packaging Conventions (ECMA-376, part 2).
import { posix } from "node:path";
import { invalid } from "@/lib/core/refusal";
import { type XmlHandlers, xmlWalker } from "../xml";
import { openZip, type ZipMember } from "../zip";

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type, which is the same in the strict standard and the usual one. */
  readonly type: string | undefined;
  readonly part: string;
}

const MAX_ELEMENTS = 5000;

function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export class Package {
  private readonly parts: ReadonlyMap<string, ZipMember>;
  private unpacked = 0;

  /** The limit is for all parts together. */
  constructor(
    bytes: Uint8Array,
    private readonly maxBytes: number,
  ) {
    this.parts = new Map([...openZip(bytes)].map(([path, member]) => [unescaped(path), member]));
  }

  has(part: string): boolean {
    return this.parts.has(part);
  }

  walk(part: string, handlers: XmlHandlers): void {
    const member = this.parts.get(part);
    if (!member) throw invalid("The workbook is damaged: one of its parts is missing. Save it again.");
    if ((this.unpacked += member.size) > this.maxBytes)
      throw invalid(`The workbook is over the limit of ${this.maxBytes / 1e6} MB, unpacked. Save it as CSV.`);
    const walker = xmlWalker(handlers);
    member.stream((text) => walker.write(text));
    walker.close();
  }

  /** The attributes of a part's elements that have these names. */
  elementsOf<Name extends string>(part: string, ...names: Name[]): (Attributes & { element: Name })[] {
    const elements: (Attributes & { element: Name })[] = [];
    this.walk(part, {
      open(name, attributes) {
        const element = names.find((each) => each === name);
        if (element && elements.push({ ...attributes, element }) > MAX_ELEMENTS)
          throw invalid("The workbook has too many sheets. Save the one that is needed by itself.");
      },
    });
    return elements;
  }

  /** Those of the package itself are at "/". */
  relationshipsOf(source: string): Relationship[] {
    const { dir, base } = posix.parse(source);
    const relsPart = posix.join(dir, "_rels", `${base}.rels`);
    return (this.has(relsPart) ? this.elementsOf(relsPart, "Relationship") : []).map(({ Id, Type, Target = "" }) => ({
      id: Id,
      type: Type?.split("/").at(-1),
      part: posix.resolve(dir, unescaped(Target).replaceAll("\\", "/")).toLowerCase(),
    }));
  }
}
