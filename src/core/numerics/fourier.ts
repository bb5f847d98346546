import FFT from "fft.js";
import type { Vector } from "./series";

/** Blocks of about this many kernels waste little on their overlap. */
const BLOCK_KERNELS = 3;

/** A long kernel, for convolutions whose time grows with its logarithm and not its length. */
export class FourierKernel {
  private readonly transform: FFT;
  private readonly size: number;
  private readonly spectrum: Float64Array;
  private readonly block: Float64Array;
  private readonly product: Float64Array;
  private readonly overlap: number;

  constructor(kernel: Vector) {
    this.overlap = kernel.length - 1;
    this.size = 2 ** Math.ceil(Math.log2(BLOCK_KERNELS * kernel.length));
    this.transform = new FFT(this.size);
    [this.spectrum, this.block, this.product] = [0, 1, 2].map(() => new Float64Array(2 * this.size));
    kernel.forEach((weight, i) => (this.block[2 * i] = weight));
    this.transform.transform(this.spectrum, this.block);
  }

  /**
   * Sets target[i] = Σ kernel[m] · source[i + overlap − m], by overlapping blocks. The kernel is
   * real, so the real and imaginary parts of a transform each carry a block.
   */
  convolve(target: Vector, source: Vector): void {
    const { size, overlap, block, product, spectrum } = this;
    const [step, end] = [size - overlap, target.length + overlap];
    for (let first = 0; first < target.length; first += 2 * step) {
      for (let i = 0; i < size; i++) {
        block[2 * i] = first + i < end ? source[first + i] : 0;
        block[2 * i + 1] = first + step + i < end ? source[first + step + i] : 0;
      }
      this.transform.transform(product, block);
      for (let i = 0; i < 2 * size; i += 2) {
        const real = product[i] * spectrum[i] - product[i + 1] * spectrum[i + 1];
        product[i + 1] = product[i] * spectrum[i + 1] + product[i + 1] * spectrum[i];
        product[i] = real;
      }
      this.transform.inverseTransform(block, product);
      for (let i = 0; i < step && first + i < target.length; i++) {
        target[first + i] = block[2 * (i + overlap)];
        if (first + step + i < target.length) target[first + step + i] = block[2 * (i + overlap) + 1];
      }
    }
  }
}
