import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import type { Work } from "../../core/work";
import { damaged } from "./limits";

const CHUNK_BYTES = 250_000;

/** Elements are named without their prefix, which differs between writers. */
export interface XmlListener {
  open?(element: string, attributes: Readonly<Record<string, string>>): void;
  text?(text: string): void;
  close?(element: string): void;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

function addToChecksum(checksum: number, bytes: Uint8Array): number {
  let sum = ~checksum;
  for (let at = 0; at < bytes.length; at++) sum = (sum >>> 8) ^ CRC_TABLE[(sum ^ bytes[at]) & 0xff];
  return ~sum;
}

/** The CRC-32s in the archive's directory. fflate checks none, and a flipped bit can change a digit. */
function checksumsOf(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksums = new Set<number>();
  for (let at = bytes.indexOf(0x50); at >= 0 && at + 20 <= bytes.length; at = bytes.indexOf(0x50, at + 1)) {
    if (view.getUint32(at, true) === 0x02014b50) checksums.add(view.getInt32(at + 16, true));
  }
  return checksums;
}

/** Writers differ in letter case and in the way their slashes lean. */
const keyOf = (path: string): string => path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** A zip archive of XML parts. Nothing is inflated until it is read. */
export class Archive {
  /** As its directory declares it. No part is inflated beyond its share. */
  unpackedBytes = 0;
  private readBytes = 0;
  private readonly paths = new Set<string>();
  private readonly checksums: ReadonlySet<number>;

  constructor(
    readonly name: string,
    private readonly bytes: Uint8Array,
  ) {
    this.unzip((path, size) => {
      this.paths.add(path);
      this.unpackedBytes += size;
      return false;
    });
    this.checksums = checksumsOf(bytes);
  }

  has(path: string): boolean {
    return this.paths.has(keyOf(path));
  }

  private unzip(wanted: (path: string, size: number) => boolean): Uint8Array[] {
    try {
      return Object.values(
        unzipSync(this.bytes, { filter: (file) => wanted(keyOf(file.name), file.originalSize) }),
      );
    } catch {
      throw damaged(this.name);
    }
  }

  /** Tells the listener of a part's contents, a chunk at a time. */
  *read(path: string, listener: XmlListener): Work<void> {
    const [part] = this.unzip((other) => other === keyOf(path));
    if (!part) throw damaged(this.name);
    const parser = new SaxesParser({ position: false, xmlns: false });
    parser.on("opentag", ({ name, attributes }) => listener.open?.(local(name), attributes));
    parser.on("closetag", ({ name }) => listener.close?.(local(name)));
    parser.on("text", (text) => listener.text?.(text));
    parser.on("cdata", (text) => listener.text?.(text));
    // Exports carry control characters that XML forbids. The checksum, below, tells real damage.
    parser.on("error", ({ message }) => {
      if (/unclosed tag|unexpected end/.test(message)) throw damaged(this.name);
    });
    const decoder = new TextDecoder(part[0] === 0xff ? "utf-16le" : "utf-8");
    let checksum = 0;
    for (let start = 0; start < part.length; start += CHUNK_BYTES) {
      const chunk = part.subarray(start, start + CHUNK_BYTES);
      checksum = addToChecksum(checksum, chunk);
      parser.write(decoder.decode(chunk, { stream: true }));
      this.readBytes += chunk.length;
      yield Math.min(1, this.readBytes / this.unpackedBytes);
    }
    parser.close();
    if (!this.checksums.has(checksum)) throw damaged(this.name);
  }
}
