import { pickRows } from "../../../data/panel";
import { InputError } from "../../../errors";
import { normalQuantile, normalTwoSided } from "../../../numerics/distributions";
import { constantColumn } from "../../../numerics/least-squares";
import { orthonormalise, project } from "../../../numerics/orthonormal";
import { quantileSolver } from "../../../kernels/quantile-regression";
import { createRandom } from "../../../numerics/random";
import { blockLengthOf, stationaryBootstrapRows } from "../../../inference/resampling";
import { indices, standardDeviation } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { chunksOf, defineTask, type Chunk } from "../../task";
import { secondsPerFit, type SdsvarSettings } from "./settings";

export interface System {
  /** Each index's value at risk, with none missing. */
  columns: Float64Array[];
  /** The controls' values at risk on the same dates. */
  controls: Float64Array[];
  /** Of the dates after the own lags, those that have every control. */
  rows: Int32Array;
  blockLength: number;
  quantiles: number[];
  settings: Pick<SdsvarSettings, "stages" | "ownLags" | "replications" | "seed">;
}

/** One receiver's coefficients, `[quantile][regressor]`: the other indices in order, the constant, its own lags, then the controls. */
export type Equation = number[][];

export interface Coefficient {
  value: number;
  standardError: number;
  /** 95%. */
  low: number;
  high: number;
  pValue: number;
}

/** The series at lags 0 … `lags`, on the rows that have them all. */
export function withLags(column: Float64Array, lags: number): Float64Array[] {
  const rows = Math.max(0, column.length - lags);
  return indices(lags + 1).map((lag) => column.subarray(lags - lag, lags - lag + rows));
}

export function systemOf(
  columns: Float64Array[],
  controls: Float64Array[],
  quantiles: number[],
  settings: System["settings"] & Pick<SdsvarSettings, "blockLength" | "blockRule">,
): System {
  const { ownLags } = settings;
  const rows = Int32Array.from(indices((columns[0]?.length ?? 0) - ownLags)).filter((row) =>
    controls.every((control) => !Number.isNaN(control[row + ownLags])),
  );
  // Own lags take out nearly all of a value at risk's memory, and leave that of its changes.
  const unexplained = columns.map((column) =>
    pickRows(
      column.subarray(ownLags).map((value, row) => value - (ownLags > 0 ? column[row + ownLags - 1] : 0)),
      rows,
    ),
  );
  const blockLength = settings.blockLength ?? (rows.length > 0 ? blockLengthOf(unexplained, settings.blockRule) : 1);
  return { columns, controls, rows, blockLength, quantiles, settings };
}

export function requireInstruments({ stages, ownLags }: System["settings"]): void {
  if (stages === 2 && ownLags === 0) {
    throw new InputError(
      "The first of two stages is a fit on lags. Use one own lag or more (--own-lags), or one stage (--stages).",
    );
  }
}

/** An equation is NaN where its regressors are collinear or outnumber the rows. */
function solveEquations(system: System, receivers: number[], rows = system.rows, starts?: Equation[]): Equation[] {
  const { ownLags, stages } = system.settings;
  const lagged = system.columns.map((column) => withLags(column, ownLags).map((lag) => pickRows(lag, rows)));
  const controls = system.controls.map((column) => pickRows(column.subarray(ownLags), rows));
  const constant = constantColumn(lagged[0][0].length);
  let sources = lagged.map(([today]) => today);
  if (stages === 2) {
    const instruments = orthonormalise([constant, ...lagged.flatMap((lags) => lags.slice(1)), ...controls]);
    sources = sources.map((today) => (instruments ? project(instruments, today) : today.map(() => NaN)));
  }
  return receivers.map((receiver, place) => {
    const [response, ...ownPast] = lagged[receiver];
    const regressors = [...sources.toSpliced(receiver, 1), constant, ...ownPast, ...controls];
    const solve = quantileSolver(regressors);
    return system.quantiles.map(
      (quantile, state) =>
        solve?.(response, quantile, starts?.[place][state])?.coefficients ?? regressors.map(() => NaN),
    );
  });
}

const estimateTask = defineTask("sdsvar/estimate", (system: System, receivers: number[]) =>
  solveEquations(system, receivers),
);

interface Resampling {
  system: System;
  receivers: number[];
  estimates: Equation[];
}

const resampleTask = defineTask("sdsvar/bootstrap", ({ system, receivers, estimates }: Resampling, chunk: Chunk) =>
  indices(chunk.end - chunk.first).map((offset) => {
    const random = createRandom(system.settings.seed, chunk.first + offset);
    const rows = stationaryBootstrapRows(random, system.rows.length, system.blockLength).map((at) => system.rows[at]);
    return solveEquations(system, receivers, rows, estimates);
  }),
);

/** How many equations make a chunk of about a tenth of a second. */
function equationsPerChunk({ columns, quantiles }: System): number {
  return 0.1 / (quantiles.length * secondsPerFit(columns.length, columns[0].length));
}

export async function estimateEquations(context: Context, system: System, receivers: number[]): Promise<Equation[]> {
  const chunks = chunksOf(receivers.length, Math.max(4, equationsPerChunk(system)));
  const inputs = chunks.map(({ first, end }) => receivers.slice(first, end));
  return (await context.map(estimateTask, system, inputs)).flat();
}

/** `[replication][receiver]`. Both stages are repeated on each resample of the rows. */
export async function resampleEquations(context: Context, resampling: Resampling): Promise<Equation[][]> {
  const { system, receivers, estimates } = resampling;
  if (estimates.flat(2).every(Number.isNaN)) return [];
  const chunks = chunksOf(system.settings.replications, equationsPerChunk(system) / receivers.length);
  return (await context.map(resampleTask, resampling, chunks)).flat();
}

export function spilloverIn(coefficients: number[], receiver: number, source: number): number {
  return coefficients[source < receiver ? source : source - 1];
}

const CRITICAL_VALUE = normalQuantile(0.975);

export function coefficientOf(value: number, draws: number[]): Coefficient {
  const standardError = Number.isNaN(value) ? NaN : standardDeviation(draws.filter(Number.isFinite));
  const margin = CRITICAL_VALUE * standardError;
  return {
    value,
    standardError,
    low: value - margin,
    high: value + margin,
    pValue: normalTwoSided(value / standardError),
  };
}
