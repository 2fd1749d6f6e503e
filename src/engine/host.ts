/** What browsers, workers and Node all provide, declared here because the engine compiles without their types. */
interface Host {
  performance: { now(): number };
  TextDecoder: new (label?: string, options?: { fatal?: boolean }) => { decode(bytes: Uint8Array): string };
  WebAssembly: {
    validate(bytes: Uint8Array): boolean;
    Module: new (bytes: Uint8Array) => object;
    Instance: new (module: object) => { exports: unknown };
  };
}

export const host = globalThis as unknown as Host;
