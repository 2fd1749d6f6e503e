import { createBrowserPool } from "../workers/browser-pool";
import { bestTime, CASES } from "./case";

/** Times a case as the page runs it: from the call on the main thread until the result is back there. */
async function timeCase(name: string): Promise<number> {
  const benchCase = CASES.find((candidate) => candidate.name === name);
  if (!benchCase) throw new Error(`No case is called ${name}.`);
  const { banks, ...data } = benchCase.data();
  const pool = createBrowserPool();
  return bestTime(benchCase, () =>
    pool.run({ analysis: benchCase.analysis, settings: benchCase.settings, data, banks }),
  );
}

Object.assign(window, { timeCase });
