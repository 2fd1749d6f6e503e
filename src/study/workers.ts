import { createBrowserPool } from "../../workers/browser-pool";
import { inDataWorker } from "../../workers/data-client";
import type { Pool } from "../../workers/pool";
import type { MarketData } from "../engine/data/dataset";

// Each is begun by its first call, which main.ts makes before the page is there.

let pool: Pool | undefined;

export function workerPool(): Pool {
  return (pool ??= createBrowserPool());
}

let simulation: Promise<MarketData> | undefined;

export function simulatedData(): Promise<MarketData> {
  return (simulation ??= inDataWorker("simulate", []).then(({ panel, values, caps, liabilities }) => ({
    panel,
    values,
    caps,
    liabilities,
  })));
}
