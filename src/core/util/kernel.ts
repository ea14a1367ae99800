import { lazy } from "./memo";

const PAGE_BYTES = 2 ** 16;
/** The alignment at which SIMD loads are fastest. */
const ALIGNMENT = 16;
/** Padding after each table, so that a load of sixteen bytes may start at its end. */
const MARGIN = 32;

/** Memory for a kernel, and the address of each of its tables. The first page is the kernel's own. */
export interface KernelMemory {
  memory: WebAssembly.Memory;
  addresses: number[];
}

/** Allocates tables of these byte sizes. Growing the memory would detach its buffer, and make V8 check every typed array access. */
export function kernelMemory(sizes: readonly number[]): KernelMemory {
  let end = PAGE_BYTES;
  const addresses = sizes.map((size) => {
    const address = end;
    end += ALIGNMENT * Math.ceil(size / ALIGNMENT) + MARGIN;
    return address;
  });
  return { memory: new WebAssembly.Memory({ initial: 1 + Math.floor(end / PAGE_BYTES) }), addresses };
}

/** Returns a function that instantiates a kernel on some memory. The kernel is compiled on first use. */
export function kernelStarter<Kernel>(bytes: Uint8Array<ArrayBuffer>): (memory: WebAssembly.Memory) => Kernel {
  const compiled = lazy(() => new WebAssembly.Module(bytes));
  return (memory) => new WebAssembly.Instance(compiled(), { env: { memory } }).exports as Kernel;
}
