import { isoDates } from "../../../data/dates";
import { InputError } from "../../../errors";
import { indices, mean } from "../../../numerics/statistics";
import type { PeriodKeys } from "../../../sample/period";
import { counted, listInWords } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { controlsAtRisk } from "./controls";
import { grangerRow, type GrangerTest } from "./granger";
import type { Group } from "./groups";
import { buildIndices } from "./indices";
import {
  coefficientOf,
  estimateEquations,
  requireInstruments,
  resampleEquations,
  spilloverIn,
  systemOf,
  type Coefficient,
  type Equation,
} from "./regressions";
import type { SdsvarSettings } from "./settings";
import { estimateValuesAtRisk, type Breaches, type Garch } from "./value-at-risk";

/** Each is `[receiver][source]`. On the diagonal `spillovers` is zero and the rest undefined. */
export interface SpilloverMatrices {
  spillovers: number[][];
  standardErrors: number[][];
  /** 95%. */
  low: number[][];
  high: number[][];
  pValues: number[][];
}

export interface State extends SpilloverMatrices {
  quantile: number;
  /** The mean of the spillovers that are defined. */
  average: number;
  /** `[receiver][control]`: the slope on each control's value at risk. */
  controls: Coefficient[][];
}

export interface SdsvarResult extends Findings, PeriodKeys {
  groups: Group[];
  weighting: "caps" | "equal";
  droppedDates: number;
  /** The dates of `returns`, which begin a mean window before `dates`. */
  returnDates: string[];
  /** `[date][series]`, as `valueAtRisk` is. */
  returns: number[][];
  garch: Garch[];
  dates: string[];
  valueAtRisk: number[][];
  breaches: Breaches[];
  /** The controls that entered the regressions, and the dates that those used. */
  controls: string[];
  regressionRows: number;
  blockLength: number;
  /** A mean window that would suit the sample better. */
  shorterMeanWindow?: number;
  /** Volatile, normal and tranquil. */
  states: State[];
  /** The first state less the last, with errors from the same resamples. */
  volatileLessTranquil: SpilloverMatrices;
  grangerF: number[][];
  grangerP: number[][];
  /** Always empty: no test of a gap between states stays quiet in a shared market and still finds a real one. */
  claims?: never[];
}

function byDate(columns: Float64Array[]): number[][] {
  return Array.from(columns[0], (_, row) => columns.map((column) => column[row]));
}

/** Spreads what is known of the usable indices over a matrix of all of them. */
function matrixOver<Cell>(
  count: number,
  usable: number[],
  cell: (receiver: number, source: number) => Cell,
): (Cell | undefined)[][] {
  const places = indices(count).map((index) => usable.indexOf(index));
  return places.map((row) =>
    places.map((column) => (row < 0 || column < 0 || row === column ? undefined : cell(row, column))),
  );
}

function spilloverMatrices(
  count: number,
  usable: number[],
  [estimates, ...draws]: Equation[][],
  read: (equation: Equation, receiver: number, source: number) => number,
): SpilloverMatrices {
  const cells = matrixOver(count, usable, (receiver, source) => {
    const value = (equations: Equation[]): number => read(equations[receiver], receiver, source);
    return coefficientOf(value(estimates), draws.map(value));
  });
  const part = (key: "standardError" | "low" | "high" | "pValue"): number[][] =>
    cells.map((row) => row.map((cell) => cell?.[key] ?? NaN));
  return {
    spillovers: cells.map((row, receiver) => row.map((cell, source) => cell?.value ?? (receiver === source ? 0 : NaN))),
    standardErrors: part("standardError"),
    low: part("low"),
    high: part("high"),
    pValues: part("pValue"),
  };
}

function explainRegressions(
  names: string[],
  rows: number,
  estimates: Equation[],
  tests: GrangerTest[][],
  settings: SdsvarSettings,
): string[] {
  if (estimates.length === 0) return [];
  const unsolved = names.filter((_, place) => estimates[place].flat().some(Number.isNaN));
  const untested = names.filter((_, place) => tests[place].filter(({ f }) => Number.isNaN(f)).length > 1);
  const cause = `two indices are alike, or ${counted(rows, "date")} are too few. Use fewer groups or lags, or more dates.`;
  const rarest = Math.min(settings.quantiles[0], 1 - settings.quantiles[2]);
  const isThin = unsolved.length === 0 && rarest * rows < 2 * estimates[0][0].length;
  return [
    unsolved.length > 0 && `The spillovers to ${listInWords(unsolved)} are undefined: ${cause}`,
    untested.length > 0 && `Granger tests for ${listInWords(untested)} are undefined: ${cause}`,
    isThin &&
      `With ${counted(rows, "date")}, too few lie beyond the outer quantiles to trust those states. Use fewer groups or more dates.`,
    settings.replications < 2 &&
      "Without bootstrap replications there are no standard errors or intervals (--replications).",
  ].filter((warning) => warning !== false);
}

export async function run(
  context: Context<SdsvarResult>,
  settings: SdsvarSettings & { claims: boolean },
): Promise<SdsvarResult> {
  const { quantiles } = settings;
  if (!(quantiles[0] < quantiles[1] && quantiles[1] < quantiles[2])) {
    throw new InputError(
      "The state quantiles must rise from volatile to tranquil, as 0.125, 0.5, 0.75 do (--quantiles).",
    );
  }
  requireInstruments(settings);
  const { panel, keys, warnings, ...grouping } = buildIndices(context.dataset, settings);
  const risk = estimateValuesAtRisk(panel, settings);
  const usable = risk.usable.length > 1 ? risk.usable : [];
  const receivers = indices(usable.length);
  const controls = controlsAtRisk(context.dataset, panel.dates, settings);
  const system = systemOf(
    usable.map((index) => risk.columns[index]),
    controls.columns,
    quantiles,
    settings,
  );
  const estimates = usable.length > 0 ? await estimateEquations(context, system, receivers) : [];
  const tests = await context.map(grangerRow, { columns: system.columns, lags: settings.grangerLags }, receivers);

  const count = panel.names.length;
  const granger = (key: keyof GrangerTest): number[][] =>
    matrixOver(count, usable, (receiver, source) => tests[receiver][source]).map((row) =>
      row.map((test) => test?.[key] ?? NaN),
    );
  const returnDates = isoDates(panel.dates);
  const dates = returnDates.slice(settings.meanWindow - 1);
  const names = usable.map((index) => panel.names[index]);
  const known = {
    ...keys,
    ...grouping,
    returnDates,
    returns: byDate(panel.columns),
    garch: risk.garch,
    dates,
    valueAtRisk: byDate(risk.columns),
    breaches: risk.breaches,
    ...{ controls: controls.names, regressionRows: system.rows.length, blockLength: system.blockLength },
    shorterMeanWindow: risk.shorterMeanWindow,
    claims: settings.claims ? [] : undefined,
    grangerF: granger("f"),
    grangerP: granger("p"),
    warnings: [
      ...warnings,
      ...risk.warnings,
      ...controls.warnings,
      ...explainRegressions(names, system.rows.length + settings.ownLags, estimates, tests, settings),
    ],
  };
  const stateOf = (state: number, draws: Equation[][]): State => {
    const matrices = spilloverMatrices(count, usable, [estimates, ...draws], (equation, ...cell) =>
      spilloverIn(equation[state], ...cell),
    );
    const links = matrices.spillovers.flatMap((row, receiver) => row.toSpliced(receiver, 1));
    const slope = (receiver: number, control: number): Coefficient => {
      const read = (equations: Equation[]): number =>
        equations[usable.indexOf(receiver)]?.[state].at(control - controls.names.length) ?? NaN;
      return coefficientOf(read(estimates), draws.map(read));
    };
    return {
      quantile: quantiles[state],
      ...matrices,
      average: mean(links.filter(Number.isFinite)),
      controls: indices(count).map((receiver) => controls.names.map((_, control) => slope(receiver, control))),
    };
  };
  const finish = (draws: Equation[][]): SdsvarResult => ({
    ...known,
    states: quantiles.map((_, state) => stateOf(state, draws)),
    volatileLessTranquil: spilloverMatrices(
      count,
      usable,
      [estimates, ...draws],
      ([volatile, , tranquil], ...cell) => spilloverIn(volatile, ...cell) - spilloverIn(tranquil, ...cell),
    ),
  });
  context.preview(() => finish([]));
  return finish(await resampleEquations(context, { system, receivers, estimates }));
}
