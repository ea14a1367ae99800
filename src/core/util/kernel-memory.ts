const PAGE_BYTES = 2 ** 16;
/** What SIMD loads best from. */
const ALIGNMENT = 16;

/** Memory for a WebAssembly kernel, with the address of a table of each size in bytes. The first page is the kernel's. */
export function kernelMemory(sizes: readonly number[]): { memory: WebAssembly.Memory; addresses: number[] } {
  let end = PAGE_BYTES;
  const addresses = sizes.map((size) => {
    const address = end;
    end += ALIGNMENT * Math.ceil(size / ALIGNMENT);
    return address;
  });
  return { memory: new WebAssembly.Memory({ initial: 1 + Math.floor(end / PAGE_BYTES) }), addresses };
}

/** Makes the memory at least so large. Every view of it must then be made again. */
export function reserveBytes(memory: WebAssembly.Memory, size: number): void {
  const missing = size - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
}
