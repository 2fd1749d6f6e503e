import type { WindowRun } from "../../../sample/windows";
import { measureYardsticks, type Calibration, type Stretch, type Totals } from "../shortfall/yardsticks";
import { defineTask } from "../../task";

export interface RollingYardstickJob {
  banks: Float64Array[];
  market?: Float64Array;
  /** Indexed `[bank][window]`. */
  caps: Float64Array[];
  liabilities: Float64Array[];
  length: number;
  step: number;
  calibration: Calibration;
}

export const BY_BANK = ["deltaCoVaR", "mes", "beta", "srisk", "tailSimilarity"] as const;
export type BankMeasure = (typeof BY_BANK)[number];

/** Each measure holds one row of all the banks for each window of the run. */
export type MeasuredRun = Record<BankMeasure, Float64Array> & { totals: Totals[] };

export function stretchOf(job: RollingYardstickJob, members: number[], window: number): Stretch {
  const rows = (column: Float64Array): Float64Array =>
    column.subarray(window * job.step, window * job.step + job.length);
  return {
    banks: members.map((bank) => rows(job.banks[bank])),
    market: job.market && rows(job.market),
    caps: members.map((bank) => job.caps[bank][window]),
    liabilities: members.map((bank) => job.liabilities[bank][window]),
  };
}

export const measureWindows = defineTask(
  "shortfall/windows",
  (job: RollingYardstickJob, { first, end, members }: WindowRun): MeasuredRun => {
    const width = job.banks.length;
    const [deltaCoVaR, mes, beta, srisk, tailSimilarity] = BY_BANK.map(() =>
      new Float64Array((end - first) * width).fill(NaN),
    );
    const run: MeasuredRun = { deltaCoVaR, mes, beta, srisk, tailSimilarity, totals: [] };
    for (let window = first; window < end; window++) {
      const measured = measureYardsticks(stretchOf(job, members, window), job.calibration);
      const byBank = { ...measured, tailSimilarity: measured.tailSimilarity?.contributions ?? [] };
      for (const key of BY_BANK) {
        byBank[key].forEach((value, member) => (run[key][(window - first) * width + members[member]] = value));
      }
      run.totals.push(measured.total);
    }
    return run;
  },
);
