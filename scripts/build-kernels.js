// Compiles each file of kernels/assembly to WebAssembly, wrapped in a module that Node and workers import alike.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const SOURCE = "src/engine/kernels/assembly";
const TARGET = "src/engine/kernels/compiled";
const FLAGS = ["-O3", "--runtime", "stub", "--enable", "simd", "--noAssert", "--use", "abort="];

/** @param {string} file @param {string[]} flags @returns {Promise<string>} The module's bytes, as source code. */
async function compile(file, flags) {
  let binary = new Uint8Array();
  const { error, stderr } = await asc.main([`${SOURCE}/${file}`, "--outFile", "kernel.wasm", ...FLAGS, ...flags], {
    writeFile: (name, contents) => {
      if (name.endsWith(".wasm")) binary = contents;
    },
  });
  if (error) throw new Error(`${file} did not compile:\n${stderr}`);
  return `new Uint8Array([${binary.join(",")}])`;
}

mkdirSync(TARGET, { recursive: true });
for (const file of readdirSync(SOURCE).filter((name) => name.endsWith(".ts"))) {
  // The first uses fused multiply-adds, which not every engine has.
  const builds = new Set([await compile(file, ["--enable", "relaxed-simd"]), await compile(file, [])]);
  writeFileSync(`${TARGET}/${file}`, `export default [${[...builds].join(", ")}];\n`);
}
