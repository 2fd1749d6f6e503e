import { existsSync, readFileSync } from "node:fs";

const STAT = "/proc/stat";
const NOTABLE_SHARE = 0.05;

function ticks(): { worked: number; stolen: number } {
  if (!existsSync(STAT)) return { worked: 0, stolen: 0 };
  const [, user, nice, system, , , , , stolen] = readFileSync(STAT, "utf8").split(/\s+/, 9).map(Number);
  return { worked: user + nice + system, stolen };
}

/** Says so if a virtual machine's host gave its cores to others meanwhile, which can double a time. Linux only. */
export async function notingSteal<Result>(measure: () => Promise<Result>): Promise<Result> {
  const before = ticks();
  const result = await measure();
  const after = ticks();
  const stolen = after.stolen - before.stolen;
  const share = stolen / (stolen + after.worked - before.worked);
  if (share >= NOTABLE_SHARE) console.log(`  The host withheld ${Math.round(100 * share)}% of the processor time.`);
  return result;
}
