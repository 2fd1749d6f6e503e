import { InputError } from "../errors";
import { host } from "../host";

const PAGE_BYTES = 65_536;
const MOST_BYTES = 2 ** 31 - PAGE_BYTES;
/** Keeps clear of the constants that AssemblyScript puts at the start of memory. */
const RESERVED_BYTES = PAGE_BYTES;
/** Numbers of slack after each region, since SIMD loops run past the end of a row. */
const SLACK = 8;

interface Memory {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
}

export interface Kernel<Exports> {
  exports: Exports;
  /**
   * Zeroed regions of the kernel's memory, each of the given count of numbers; pass one to the kernel as its
   * `byteOffset`. A call takes back all earlier regions, so never hold one across an `await`.
   */
  allocate<Name extends string>(sizes: Record<Name, number>): Record<Name, Float64Array>;
}

/** Compiles a module of `compiled/` on first use: the first of its builds that this engine can run. */
export function lazyKernel<Exports>(builds: Uint8Array[]): () => Kernel<Exports> {
  let kernel: Kernel<Exports> | undefined;
  return () => {
    if (kernel) return kernel;
    const bytes = builds.find((build) => host.WebAssembly.validate(build));
    if (!bytes)
      throw new InputError(
        "This browser lacks WebAssembly with SIMD, which the computations need. Update it, or use another.",
      );
    const exports = new host.WebAssembly.Instance(new host.WebAssembly.Module(bytes)).exports as Exports & Memory;
    kernel = { exports, allocate: (sizes) => allocate(exports, sizes) };
    return kernel;
  };
}

function allocate<Name extends string>({ memory }: Memory, sizes: Record<Name, number>): Record<Name, Float64Array> {
  let end = RESERVED_BYTES;
  const places = Object.entries<number>(sizes).map(([name, size]) => {
    const start = end;
    end += 64 * Math.ceil((size + SLACK) / 8);
    return { name, start, size };
  });
  if (end > MOST_BYTES) {
    throw new InputError(
      "This model needs more than 2 GB of memory. Use fewer banks, fewer lags or a shorter horizon.",
    );
  }
  if (end > memory.buffer.byteLength) memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES));
  new Uint8Array(memory.buffer).fill(0, RESERVED_BYTES, end);
  const regions = places.map(({ name, start, size }) => [name, new Float64Array(memory.buffer, start, size)]);
  return Object.fromEntries(regions) as Record<Name, Float64Array>;
}
