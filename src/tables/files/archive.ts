import { Inflate } from "fflate";
import { utf16Of } from "./decode";
import { damaged } from "./limits";

const CHUNK_BYTES = 250_000;
/** Packed bytes can grow a thousandfold, so few are inflated at a time. */
const PACKED_CHUNK_BYTES = 16_000;

/** The signatures of the records in a zip file. The offsets below are those of their fields. */
const [DIRECTORY_ENTRY, DIRECTORY_END, ZIP64_LOCATOR] = [0x02014b50, 0x06054b50, 0x07064b50];
const SEE_ZIP64_FIELD = 0xffffffff;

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

/** Writers differ in letter case, in slashes or backslashes, and in whether a space is written as %20. */
function keyOf(path: string): string {
  const key = path.replaceAll("\\", "/").replace(/^\//, "");
  try {
    return decodeURIComponent(key).toLowerCase();
  } catch {
    return key.toLowerCase();
  }
}

interface Part {
  readonly packed: Uint8Array;
  readonly isDeflated: boolean;
  readonly size: number;
  readonly checksum: number;
}

/** Lists an archive's parts, or throws. fflate's own reader inflates each in one step, and checks none. */
function partsOf(bytes: Uint8Array): Map<string, Part> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const int16 = (at: number): number => view.getUint16(at, true);
  const int32 = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (int32(end) !== DIRECTORY_END) end--;
  // No file within the limit needs the upper half of a 64-bit offset.
  let at = int32(end >= 20 && int32(end - 20) === ZIP64_LOCATOR ? int32(end - 12) + 48 : end + 16);
  const parts = new Map<string, Part>();
  while (int32(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + int16(at + 28);
    let field = nameEnd;
    while (field < nameEnd + int16(at + 30) && int16(field) !== 1) field += 4 + int16(field + 2);
    const [size, packedSize, header] = [at + 24, at + 20, at + 42].map(int32).map((value) => {
      if (value !== SEE_ZIP64_FIELD) return value;
      field += 8;
      return Number(view.getBigUint64(field - 4, true));
    });
    const start = header + 30 + int16(header + 26) + int16(header + 28);
    parts.set(keyOf(new TextDecoder().decode(bytes.subarray(at + 46, nameEnd))), {
      packed: bytes.subarray(start, start + packedSize),
      isDeflated: int16(at + 10) !== 0,
      size,
      checksum: view.getInt32(at + 16, true),
    });
    at = nameEnd + int16(at + 30) + int16(at + 32);
  }
  if (parts.size === 0) throw new RangeError("The directory is missing.");
  return parts;
}

/** A part's bytes in chunks, each with the ratio of unpacked to packed bytes so far. */
function* unpack({ packed, isDeflated }: Part): Generator<[bytes: Uint8Array, growth: number]> {
  const ready = isDeflated ? [] : [packed];
  const inflater = new Inflate((bytes) => ready.push(bytes));
  let [at, unpacked] = [isDeflated ? 0 : packed.length, 0];
  do {
    const end = Math.min(at + PACKED_CHUNK_BYTES, packed.length);
    if (isDeflated) inflater.push(packed.subarray(at, end), end === packed.length);
    for (const bytes of ready.splice(0)) {
      unpacked += bytes.length;
      for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
        yield [bytes.subarray(start, start + CHUNK_BYTES), unpacked / end];
    }
    at = end;
  } while (at < packed.length);
}

export interface Chunk {
  readonly text: string;
  /** The share of the part that has been read by the chunk's end. */
  readonly share: number;
  /** Whether what has been read packs as tightly as the whole part, a sign that the rest is like it. */
  readonly isTypical: boolean;
}

/** A zip archive of text parts. Nothing is inflated until it is read, nor beyond its declared size. */
export class Archive {
  /** The size of all its parts, as its directory declares them. */
  readonly unpackedBytes: number;
  private readonly parts: ReadonlyMap<string, Part>;

  constructor(
    readonly name: string,
    bytes: Uint8Array,
  ) {
    try {
      this.parts = partsOf(bytes);
    } catch {
      throw damaged(name);
    }
    this.unpackedBytes = [...this.parts.values()].reduce((sum, { size }) => sum + size, 0);
  }

  has(path: string): boolean {
    return this.parts.has(keyOf(path));
  }

  *chunksOf(path: string): Generator<Chunk> {
    const part = this.parts.get(keyOf(path));
    let [size, checksum] = [0, 0];
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    try {
      if (!part) throw new RangeError("The part is missing.");
      for (const [bytes, growth] of unpack(part)) {
        size += bytes.length;
        if (size > part.size) break;
        checksum = addToChecksum(checksum, bytes);
        decoder ??= new TextDecoder(utf16Of(bytes) ?? "utf-8");
        yield {
          text: decoder.decode(bytes, { stream: true }),
          share: size / part.size,
          isTypical: part.isDeflated && Math.abs((growth * part.packed.length) / part.size - 1) < 0.05,
        };
      }
    } catch {
      throw damaged(this.name);
    }
    // One flipped bit can change a digit and leave the XML valid.
    if (size > part.size || checksum !== part.checksum) throw damaged(this.name);
  }

  sizeOf(path: string): number {
    return this.parts.get(keyOf(path))?.size ?? 0;
  }
}
