import { SaxesParser } from "saxes";
import type { Work } from "../../core/work";
import type { Archive } from "./archive";
import { damaged } from "./limits";

export type Attributes = Readonly<Record<string, string>>;

/** Elements are named without their prefix, which differs between writers. */
export interface XmlListener {
  open(element: string, attributes: Attributes): void;
  text?(text: string): void;
  close(element: string): void;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Tells the listener of a part's contents, a chunk at a time. */
export function* parsePart(archive: Archive, path: string, listener: XmlListener): Work<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  parser.on("opentag", ({ name, attributes }) => listener.open(withoutPrefix(name), attributes));
  parser.on("closetag", ({ name }) => listener.close(withoutPrefix(name)));
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));
  // Exports carry control characters that XML forbids. The archive's checksum tells real damage.
  parser.on("error", ({ message }) => {
    if (/unclosed tag|unexpected end/.test(message)) throw damaged(archive.name);
  });
  for (const { text, share } of archive.chunksOf(path)) {
    parser.write(text);
    yield share;
  }
  parser.close();
}

/** Gives the attributes of every element that has a name, or a "parent/name". */
export type Elements = (name: string) => Attributes[];

/** The elements of a small part. A part that is missing has none. */
export function* elementsOf(archive: Archive, path = ""): Work<Elements> {
  const found = new Map<string, Attributes[]>();
  const parents: string[] = [];
  const open = (element: string, attributes: Attributes): void => {
    const parent = parents.at(-1) ?? "";
    for (const key of [element, `${parent}/${element}`]) {
      if (!found.get(key)?.push(attributes)) found.set(key, [attributes]);
    }
    // A writer may wrap an extension with a fallback, which then stands in its place (ECMA-376 part 3).
    parents.push(element === "AlternateContent" || element === "Fallback" ? parent : element);
  };
  if (archive.has(path)) {
    const parsing = parsePart(archive, path, { open, close: () => parents.pop() });
    while (!parsing.next().done) yield;
  }
  return (name) => found.get(name) ?? [];
}

export interface Relationship {
  readonly id: string;
  /** The last word of its type, which the strict and the transitional format share. */
  readonly kind: string;
  readonly path: string;
}

/** The parts that a part refers to. The path "" stands for the package itself. */
export function* relationshipsOf(archive: Archive, path: string): Work<Relationship[]> {
  const folder = path.split("/").slice(0, -1);
  const elements = yield* elementsOf(archive, path.replace(/[^/]*$/, "_rels/$&.rels"));
  return elements("Relationship").map(({ Id, Type = "", Target = "" }) => {
    const steps = /^[/\\]/.test(Target) ? [] : [...folder];
    for (const step of Target.split(/[/\\]/)) {
      if (step === "..") steps.pop();
      else if (step !== "" && step !== ".") steps.push(step);
    }
    return { id: Id, kind: Type.slice(Type.lastIndexOf("/") + 1), path: steps.join("/") };
  });
}
