import { chiSquareTail } from "./chi-square";

/** P(Z > z) for a standard normal Z, to about 1e-10. */
export function normalTail(z: number): number {
  const beyond = chiSquareTail(z * z, 1) / 2;
  return z >= 0 ? beyond : 1 - beyond;
}

/** ½·E[((Z − z)⁺)²]: the second-order loss function. */
export function normalSecondLoss(z: number): number {
  return ((z * z + 1) * normalTail(z) - (z * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI)) / 2;
}
