// Compiles each file of kernels/assembly to WebAssembly, wrapped in a module that Node and workers import alike.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const SOURCE = "src/engine/kernels/assembly";
const TARGET = "src/engine/kernels/compiled";
const FLAGS = ["-O3", "--runtime", "stub", "--enable", "simd", "--noAssert", "--use", "abort="];

mkdirSync(TARGET, { recursive: true });
for (const file of readdirSync(SOURCE).filter((name) => name.endsWith(".ts"))) {
  let binary = new Uint8Array();
  const { error, stderr } = await asc.main([`${SOURCE}/${file}`, "--outFile", "kernel.wasm", ...FLAGS], {
    writeFile: (name, contents) => {
      if (name.endsWith(".wasm")) binary = contents;
    },
  });
  if (error) throw new Error(`${file} did not compile:\n${stderr}`);
  writeFileSync(`${TARGET}/${file}`, `export default new Uint8Array([${binary.join(",")}]);\n`);
}
