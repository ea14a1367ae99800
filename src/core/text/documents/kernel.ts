import kernelBytes from "virtual:kernel/document-vectors";
import { kernelStarter } from "../../util/kernel";

/** The number of dimensions, as in the kernel. */
export const WIDTH = 128;
/** The length of a vector in 16-bit numbers, at which the difference of two dot products still fits 32 bits. */
export const UNIT = 2 ** 14;

/** See `kernels/document-vectors.ts`. */
interface Kernel {
  gather(row: number, ...addresses: number[]): void;
  scatter(row: number, ...addresses: number[]): void;
  gram(dense: number, count: number, square: number): void;
  multiply(dense: number, count: number, square: number, product: number): void;
  split(vectors: number, members: number, count: number, a: number, b: number, sides: number): number;
  compareAll(vectors: number, members: number, count: number, nearest: number, scores: number, most: number): void;
}

export const startKernel = kernelStarter<Kernel>(kernelBytes);
