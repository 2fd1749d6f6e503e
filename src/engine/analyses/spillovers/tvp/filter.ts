import { isoFromDay } from "../../../data/dates";
import type { Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { SlopeFilter } from "../../../kernels/slope-filter";
import { SUCCESS } from "../../../kernels/var-workspace";
import { centred, sum } from "../../../numerics/statistics";
import { priorOf, type Specification } from "./prior";

/** Two oddities of ConnectednessApproach, kept to give its numbers: the first rows' errors, and the pull on unstable slopes. */
const FIRST_ERRORS = Math.sqrt(0.1);
const UNSTABLE_SHRINKAGE = 0.99;

/** The model at each of some consecutive dates, laid end to end. */
export interface Estimates {
  days: Int32Array;
  slopes: Float64Array;
  shocks: Float64Array;
}

/** The first row that has a result. */
export function firstReported({ realTime, training }: Specification): number {
  return realTime && training !== "all" ? training - 1 : 0;
}

/** Each row less the mean of the rows up to it, or up to `first` if that is later. */
function demeanedAsItCame(column: Float64Array, first: number): Float64Array {
  let total = sum(column.subarray(0, first + 1));
  return column.map((value, row) => {
    if (row > first) total += value;
    return value - total / (Math.max(row, first) + 1);
  });
}

export function singularError(name: string, day: number): InputError {
  return new InputError(
    `On ${isoFromDay(day)} the shocks' covariance is singular: ${name} has barely moved, or only with other series. ` +
      "Leave it out (--series), or raise the decay (--decay) or the forgetting (--forgetting).",
    [name],
  );
}

/** The recursion of Antonakakis, Chatziantoniou and Gabauer (2020): see docs/methods/over-time.md. */
export class Filter {
  /** Among the dates that have a result. */
  unstableDates = 0;
  private row = 0;
  private readonly columns: Float64Array[];
  /** Its slopes are the candidate. */
  private readonly kernel: SlopeFilter;
  private readonly state: Float64Array;
  private readonly shown: Float64Array;
  private readonly errors: Float64Array;

  /** One that `lasts` may be held across an `await`. */
  constructor(
    private readonly panel: Panel,
    private readonly model: Specification,
    lasts = false,
  ) {
    const { slopes, shocks, v } = priorOf(panel, model);
    const first = firstReported(model);
    this.columns = panel.columns.map((column) => (model.realTime ? demeanedAsItCame(column, first) : centred(column)));
    this.kernel = new SlopeFilter(panel.names.length, v, lasts);
    this.kernel.slopes.set(slopes);
    this.kernel.shocks.set(shocks);
    [this.state, this.shown] = [Float64Array.from(slopes), Float64Array.from(slopes)];
    this.errors = new Float64Array(panel.names.length);
  }

  /** Runs on to just before row `end`, and gives those of the rows passed that have a result. */
  advance(end: number): Estimates {
    const first = Math.min(end, Math.max(this.row, firstReported(this.model)));
    const [slopeCount, shockCount] = [this.shown.length, this.kernel.shocks.length];
    const [slopes, shocks] = [slopeCount, shockCount].map((size) => new Float64Array((end - first) * size));
    for (; this.row < end; this.row++) {
      const isStable = this.step();
      if (this.row < first) continue;
      if (!isStable) this.unstableDates++;
      slopes.set(this.shown, (this.row - first) * slopeCount);
      shocks.set(this.kernel.shocks, (this.row - first) * shockCount);
    }
    return { days: this.panel.dates.slice(first, end), slopes, shocks };
  }

  private step(): boolean {
    const { row, columns, kernel, state } = this;
    const { lags, forgetting } = this.model;
    for (let bank = 0; bank < columns.length; bank++) {
      kernel.x[bank] = columns[bank][row];
      for (let lag = 0; lag < Math.min(lags, row); lag++)
        kernel.z[lag * columns.length + bank] = columns[bank][row - lag - 1];
    }
    if (row > 0) this.updateShocks();
    if (row > lags) kernel.forget(forgetting);
    if (row >= lags) {
      kernel.slopes.set(state);
      const culprit = kernel.update();
      if (culprit !== SUCCESS) throw singularError(this.panel.names[culprit], this.panel.dates[row]);
    }
    if (kernel.isStable()) {
      state.set(kernel.slopes);
      this.shown.set(kernel.slopes);
      return true;
    }
    if (row >= lags) for (let at = 0; at < state.length; at++) state[at] *= UNSTABLE_SHRINKAGE;
    return false;
  }

  private updateShocks(): void {
    const { errors } = this;
    const { slopes, shocks, x, z } = this.kernel;
    const { lags, decay } = this.model;
    for (let bank = 0; bank < x.length; bank++) {
      let predicted = 0;
      for (let at = 0; at < z.length; at++) predicted += slopes[bank * z.length + at] * z[at];
      errors[bank] = this.row > lags ? x[bank] - predicted : FIRST_ERRORS * x[bank];
    }
    for (let bank = 0, at = 0; bank < x.length; bank++) {
      for (let other = 0; other < x.length; other++, at++)
        shocks[at] = decay * shocks[at] + (1 - decay) * (errors[bank] * errors[other]);
    }
  }
}
