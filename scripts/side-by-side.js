// Runs npm scripts as many at a time as there are cores. Each one's output is printed whole when it ends.
import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";

const waiting = process.argv.slice(2);

/** @param {string} script @returns {Promise<void>} */
function runScript(script) {
  const began = performance.now();
  const child = spawn(`npm run --silent ${script}`, { shell: true, stdio: ["ignore", "pipe", "pipe"] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (part) => output.push(part));
  return new Promise((resolve) => {
    child.on("close", (status) => {
      const seconds = Math.round((performance.now() - began) / 1000);
      console.error(`${script} ${status === 0 ? "took" : "FAILED after"} ${seconds} s`);
      process.stderr.write(Buffer.concat(output));
      if (status !== 0) process.exitCode = 1;
      resolve();
    });
  });
}

async function work() {
  while (waiting.length > 0) await runScript(waiting.shift());
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
