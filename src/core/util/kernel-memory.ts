const PAGE_BYTES = 2 ** 16;
/** What SIMD loads best from. */
const ALIGNMENT = 16;

/**
 * Memory for a WebAssembly kernel, with the address of a table of each size in bytes. The first page is the kernel's.
 * It never grows: that would detach its buffer, after which V8 checks every use of any typed array.
 */
export function kernelMemory(sizes: readonly number[]): { memory: WebAssembly.Memory; addresses: number[] } {
  let end = PAGE_BYTES;
  const addresses = sizes.map((size) => {
    const address = end;
    end += ALIGNMENT * Math.ceil(size / ALIGNMENT);
    return address;
  });
  return { memory: new WebAssembly.Memory({ initial: 1 + Math.floor(end / PAGE_BYTES) }), addresses };
}
