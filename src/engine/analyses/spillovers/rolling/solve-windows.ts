import type { Panel } from "../../../data/panel";
import { SUCCESS, type VarWorkspace } from "../../../kernels/var-workspace";
import type { WindowRun } from "../../../sample/windows";
import { marginsIn } from "../connectedness/approaches";
import { whySingular } from "../connectedness/estimate";
import { loadColumns, solveWindow, totalOf } from "../connectedness/model";
import { whyTooShort, type Model } from "../connectedness/specification";
import { marginsOf, type Margins } from "../connectedness/spillovers";
import { defineTask } from "../../task";

export interface RollingJob {
  panel: Panel;
  model: Model;
  length: number;
  step: number;
  /** Spares the work of all else. */
  totalsOnly?: boolean;
}

/** Summaries of a run's windows; `net`, `to` and `from` hold one row of all the panel's series for each. */
export interface SolvedMargins {
  total: Float64Array;
  net: Float64Array;
  to: Float64Array;
  from: Float64Array;
}

export interface SolvedRun extends SolvedMargins {
  /** The frequency bands, or R²'s same-day and lagged parts. */
  parts: SolvedMargins[];
  /** For each window, why it has no result. */
  gapReasons: (string | undefined)[];
  /** Positions in the run of the windows whose VAR is unstable. */
  unstable: number[];
}

/** Why no window with this many banks can be fitted, if that is so. */
export function reasonForGap(
  bankCount: number,
  { model, length }: Pick<RollingJob, "model" | "length">,
): string | undefined {
  if (bankCount < 2) return "fewer than two banks are complete and moving";
  return whyTooShort(bankCount, length, model);
}

/** The usual case, which builds no lists. */
function recordMargins(workspace: VarWorkspace, members: number[], solved: SolvedRun, offset: number): void {
  for (let bank = 0; bank < members.length; bank++) {
    const own = workspace.share(bank, bank);
    const sent = workspace.columnSum(bank);
    solved.net[offset + members[bank]] = sent - 100;
    solved.to[offset + members[bank]] = sent - own;
    solved.from[offset + members[bank]] = 100 - own;
  }
}

function recordWithParts(
  workspace: VarWorkspace,
  members: number[],
  solved: SolvedRun,
  window: number,
  offset: number,
): void {
  const record = (target: SolvedMargins, margins: Margins): void => {
    target.total[window] = margins.total;
    for (const key of ["net", "to", "from"] as const) {
      members.forEach((column, bank) => (target[key][offset + column] = margins[key][bank]));
    }
  };
  const whole = marginsIn(workspace);
  const { contemporaneous, lagged } = whole;
  record(solved, whole);
  const parts = contemporaneous && lagged ? [contemporaneous, lagged] : workspace.bandTables().map(marginsOf);
  parts.forEach((part, at) => record(solved.parts[at], part));
}

/** Slides the cross-products along the run instead of refitting each window. */
export const solveWindows = defineTask(
  "rolling/windows",
  (job: RollingJob, { first, end, members }: WindowRun): SolvedRun => {
    const { panel, model, length, step } = job;
    const count = end - first;
    const width = job.totalsOnly ? 0 : panel.names.length;
    const blank = (size: number): Float64Array => new Float64Array(size).fill(NaN);
    const reason = reasonForGap(members.length, job);
    const gapReasons = new Array<string | undefined>(count).fill(reason);
    const blankMargins = (): SolvedMargins => {
      const [net, to, from] = [0, 1, 2].map(() => blank(count * width));
      return { total: blank(count), net, to, from };
    };
    const partCount = model.approach === "r-squared" ? 2 : model.bands ? model.bands.length + 1 : 0;
    const solved: SolvedRun = {
      ...blankMargins(),
      parts: Array.from({ length: partCount }, blankMargins),
      gapReasons,
      unstable: [],
    };
    if (reason) return solved;

    const rowCount = (count - 1) * step + length;
    const columns = members.map((bank) => panel.columns[bank].subarray(first * step, first * step + rowCount));
    const names = members.map((bank) => panel.names[bank]);
    const workspace = loadColumns(columns, model.lags, model.horizon, { ...model, length, step });
    for (let window = 0; window < count; window++) {
      const start = window * step;
      workspace.slide(start);
      const culprit = solveWindow(workspace, model.decomposition, model.estimator);
      if (culprit !== SUCCESS) {
        const inWindow = columns.map((column) => column.subarray(start, start + length));
        gapReasons[window] = whySingular({ names, columns: inWindow }, culprit);
        continue;
      }
      solved.total[window] = totalOf(workspace);
      if (Number.isNaN(solved.total[window])) {
        gapReasons[window] = "the VAR is explosive";
        continue;
      }
      if (job.totalsOnly) continue;
      if (model.approach || model.bands) recordWithParts(workspace, members, solved, window, window * width);
      else recordMargins(workspace, members, solved, window * width);
      if (!workspace.isStable()) solved.unstable.push(window);
    }
    return solved;
  },
);

/** The totals of the runs' windows, one after another. */
export const totalsIn = defineTask("rolling/totals", (job: RollingJob, runs: WindowRun[]): number[] => {
  const bare = { ...job, model: { ...job.model, bands: undefined }, totalsOnly: true };
  return runs.flatMap((run) => [...solveWindows.perform(bare, run).total]);
});
