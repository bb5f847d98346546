import FFT from "fft.js";
import { LRUCache } from "lru-cache";
import type { Vector } from "./series";

/** Blocks of about this many kernels waste little on their overlap. */
const BLOCK_KERNELS = 2;

/** A block that is this near a line, relative to the largest value, is one but for a transform's rounding. */
const ROUNDING = 4 * Number.EPSILON;

/** A transform of one size, with room for its input and output. Its sines cost as much as several uses, so it is kept. */
interface Bench {
  readonly transform: FFT;
  readonly block: Float64Array;
  readonly product: Float64Array;
}

const benches = new LRUCache<number, Bench>({
  maxSize: 2 ** 17,
  sizeCalculation: (_, size) => size,
  memoMethod: (size) => ({
    transform: new FFT(size),
    block: new Float64Array(2 * size),
    product: new Float64Array(2 * size),
  }),
});

/** A long kernel, for convolutions whose time grows with its logarithm and not its length. */
export class FourierKernel {
  private readonly bench: Bench;
  private readonly size: number;
  private readonly spectrum: Float64Array;
  private readonly overlap: number;
  /** The sum of the weights, and their mean place. */
  private readonly total: number = 0;
  private readonly centre: number = 0;

  /** `length` is that of the longest target. */
  constructor(kernel: Vector, length: number) {
    this.overlap = kernel.length - 1;
    this.size =
      2 ** Math.ceil(Math.log2(Math.min(BLOCK_KERNELS * kernel.length, kernel.length + length / 2)));
    const { transform, block } = (this.bench = benches.memo(this.size));
    this.spectrum = new Float64Array(2 * this.size);
    block.fill(0);
    for (let m = 0; m < kernel.length; m++) {
      this.total += block[2 * m] = kernel[m];
      this.centre += m * kernel[m];
    }
    this.centre /= this.total;
    transform.transform(this.spectrum, block);
  }

  /**
   * Sets target[i] = Σ kernel[m] · source[i + overlap − m], by overlapping blocks. The kernel is
   * real, so the real and imaginary parts of a transform each carry a block.
   */
  convolve(target: Vector, source: Vector): void {
    const end = target.length + this.overlap;
    let largest = 0;
    for (let i = 0; i < end; i++) largest = Math.max(largest, Math.abs(source[i]));
    const curved: number[] = [];
    for (let first = 0; first < target.length; first += this.size - this.overlap)
      if (!this.alongLine(target, source, first, ROUNDING * largest)) curved.push(first);
    for (let i = 0; i < curved.length; i += 2)
      this.twoBlocks(target, source, curved[i], curved[i + 1] ?? end);
  }

  /** Far from the mean of demand a cost is a line, and its average is a point on it. */
  private alongLine(target: Vector, source: Vector, first: number, tolerance: number): boolean {
    const { overlap } = this;
    const last = Math.min(first + this.size, target.length + overlap) - 1;
    const slope = (source[last] - source[first]) / (last - first);
    for (let i = first + 1; i < last; i++)
      if (Math.abs(source[first] + slope * (i - first) - source[i]) > tolerance) return false;
    for (let i = first; i <= last - overlap; i++)
      target[i] = this.total * (source[first] + slope * (i - first + overlap - this.centre));
    return true;
  }

  private twoBlocks(target: Vector, source: Vector, first: number, second: number): void {
    const { size, overlap, spectrum } = this;
    const { transform, block, product } = this.bench;
    const end = target.length + overlap;
    for (let i = 0; i < size; i++) {
      block[2 * i] = first + i < end ? source[first + i] : 0;
      block[2 * i + 1] = second + i < end ? source[second + i] : 0;
    }
    transform.transform(product, block);
    for (let i = 0; i < 2 * size; i += 2) {
      const real = product[i] * spectrum[i] - product[i + 1] * spectrum[i + 1];
      product[i + 1] = product[i] * spectrum[i + 1] + product[i + 1] * spectrum[i];
      product[i] = real;
    }
    transform.inverseTransform(block, product);
    for (let i = 0; i < size - overlap && first + i < target.length; i++) {
      target[first + i] = block[2 * (i + overlap)];
      if (second + i < target.length) target[second + i] = block[2 * (i + overlap) + 1];
    }
  }
}
