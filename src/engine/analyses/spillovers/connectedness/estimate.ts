import { isConstant, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { bandOfFrequencies } from "../../../kernels/fourier-terms";
import { SUCCESS, type VarWorkspace } from "../../../kernels/var-workspace";
import { correlation, descendingOrder } from "../../../numerics/statistics";
import { counted, listInWords } from "../../../words";
import { spilloversIn, marginsIn, type Timing } from "./approaches";
import { loadColumns, solveWindow } from "./model";
import type { Baselines } from "./noise-floor";
import { ELASTIC_NET_REMEDY } from "./settings";
import {
  elasticNetHelps,
  NO_CHOLESKY_FACTOR,
  rowsForFullRank,
  whyTooShort,
  type Estimator,
  type Model,
} from "./specification";
import {
  bandInWords,
  boundsOfBands,
  summariesOf,
  withMargins,
  type BandBounds,
  type Margins,
  type Spillovers,
  type TableSummaries,
} from "./spillovers";

export type Band = BandBounds & Spillovers & Baselines;

export interface Estimate extends Spillovers, TableSummaries, Timing<Spillovers & Baselines> {
  /** The margins at a horizon of one row, which same-day correlation alone gives. */
  sameDay: Margins;
  /** The total less the same-day total. It can be negative. */
  addedByLags: number;
  /** The table cannot be told from one of unrelated banks, so nothing in it may be ranked. */
  withinNoise: boolean;
  /** Shortest first. Their tables add up to the whole. */
  bands?: Band[];
  /** For each equation, its penalty and how many of its slopes are not zero. */
  elasticNet?: { penalties: number[]; nonZero: number[] };
  warnings: string[];
}

/** Under this many rows beyond a quantile, a few dates decide the fit. */
const FEWEST_IN_TAIL = 10;

/** Says why the regression failed at series `culprit`, naming its twin if it has one. */
export function whySingular({ names, columns }: Pick<Panel, "names" | "columns">, culprit: number): string {
  const likeness = columns.map((column, bank) =>
    bank === culprit ? 0 : Math.abs(correlation(column, columns[culprit])),
  );
  const [twin] = descendingOrder(likeness);
  return likeness[twin] > 0.999999
    ? `${names[culprit]} duplicates ${names[twin]}`
    : `${names[culprit]} barely moves or is an exact combination of other series`;
}

/** Under two rows for each unpenalised coefficient. */
export function isThin(seriesCount: number, lags: number, rows: number, estimator?: Estimator): boolean {
  return estimator?.kind !== "elastic-net" && rows - lags < 2 * (seriesCount * lags + 1);
}

export function thinSampleWarnings(seriesCount: number, lags: number, rows: number, estimator?: Estimator): string[] {
  if (estimator?.kind === "elastic-net" || seriesCount === 0) return [];
  const coefficients = seriesCount * lags + 1;
  if (isThin(seriesCount, lags, rows, estimator)) {
    return [
      `Each equation fits ${coefficients} coefficients to ${rows - lags} dates, so much of the total is noise. ` +
        `Use more dates, fewer lags, fewer banks or ${ELASTIC_NET_REMEDY}.`,
    ];
  }
  const inTail = estimator ? (rows - lags) * Math.min(estimator.quantile, 1 - estimator.quantile) : Infinity;
  if (inTail >= Math.max(FEWEST_IN_TAIL, coefficients / 2)) return [];
  return [
    `Only about ${Math.round(inTail)} of the ${rows - lags} dates lie beyond this quantile, for ${coefficients} coefficients an equation, ` +
      "so the fit is mostly noise. Use more dates or a quantile nearer 0.5 (--quantile).",
  ];
}

export function emptyBandWarnings({ horizon, bands }: Model): string[] {
  if (!bands) return [];
  const held = bandOfFrequencies(horizon, bands);
  const empty = boundsOfBands(bands).filter((_, band) => !held.includes(band));
  if (empty.length === 0) return [];
  return [
    `A horizon of ${counted(horizon, "day")} has no frequency in the band of ${listInWords(empty.map(bandInWords))}, which is therefore zero. ` +
      `Use a horizon (--horizon) of ${Math.min(1000, Math.max(100, 2 * horizon, Math.ceil(5 * bands[bands.length - 1])))} or so, or wider bands.`,
  ];
}

/** A workspace that holds the solved model. Refuses a panel that it cannot be fitted to. */
export function solvePanel(panel: Panel, model: Model): VarWorkspace {
  const { names, columns } = panel;
  const { lags, estimator } = model;
  const rows = panel.dates.length;
  const shortage = whyTooShort(names.length, rows, model);
  if (shortage && shortage !== NO_CHOLESKY_FACTOR) {
    const remedy = elasticNetHelps(names.length, rows, model)
      ? `, fewer banks or ${ELASTIC_NET_REMEDY}`
      : " or fewer banks";
    throw new InputError(`Too few dates: ${shortage}. Use a longer period, fewer lags (--lags)${remedy}.`);
  }
  const constant = names.filter((_, bank) => isConstant(columns[bank]));
  if (constant.length > 0) {
    throw new InputError(
      `No model can explain a constant series. Leave out ${listInWords(constant)} (--series).`,
      constant,
    );
  }
  if (shortage) {
    throw new InputError(
      "Too few dates for a Cholesky factor. Use a longer period or another decomposition (--decomposition).",
    );
  }
  const workspace = loadColumns(columns, lags, model.horizon, model);
  const culprit = solveWindow(workspace, model.decomposition, estimator);
  if (culprit !== SUCCESS) {
    if (estimator?.kind === "elastic-net" && workspace.regressPenalised(1, 1) === SUCCESS) {
      throw new InputError(
        `The elastic net leaves ${names[culprit]} no error of its own. Use a larger penalty (--penalty), more dates or another decomposition.`,
      );
    }
    throw new InputError(`The model cannot be fitted: ${whySingular(panel, culprit)}. Leave it out (--series).`, [
      names[culprit],
    ]);
  }
  return workspace;
}

/** Leaves the workspace decomposed at a horizon of one. */
function sameDayMargins(workspace: VarWorkspace, { contemporaneous }: Timing<Margins>): Margins {
  if (!contemporaneous) workspace.decomposeAgain(1);
  const { from, to, net, total } = contemporaneous ?? marginsIn(workspace);
  return { from, to, net, total };
}

/** The spillover table of a panel with no missing value. Refuses one that the model cannot be fitted to. */
export function estimateSpillovers(panel: Panel, model: Model): Estimate {
  const { names } = panel;
  const { lags, estimator } = model;
  const rows = panel.dates.length;
  const workspace = solvePanel(panel, model);
  const spillovers = spilloversIn(workspace);
  if (!Number.isFinite(spillovers.total)) {
    throw new InputError(
      "The VAR is explosive, and its forecast errors overflow. Shorten the horizon (--horizon) or use returns.",
    );
  }
  const warnings = [...thinSampleWarnings(names.length, lags, rows, estimator), ...emptyBandWarnings(model)];
  const radius = model.approach === "r-squared" ? 0 : workspace.spectralRadius(2000);
  if (radius >= 1) {
    warnings.push(
      `The VAR is unstable (its largest root is ${radius.toFixed(3)}), so the shares depend on the horizon. ` +
        "Use stationary series, fewer lags or a longer period.",
    );
  }
  const tables = workspace.bandTables();
  const bands =
    model.bands &&
    boundsOfBands(model.bands).map((bounds, band) => ({
      ...bounds,
      ...withMargins(tables[band].map((row) => [...row])),
    }));
  const elasticNet =
    estimator?.kind === "elastic-net"
      ? {
          penalties: workspace.penalties(),
          nonZero: names.map((_, bank) => workspace.slopes(bank).filter((slope) => slope !== 0).length),
        }
      : undefined;
  const sameDay = sameDayMargins(workspace, spillovers);
  // With a singular residual covariance the shocks are tied by arithmetic, whatever the banks do.
  const withinNoise = !elasticNet && rows < rowsForFullRank(names.length, { ...model, estimator: undefined });
  return {
    ...{ ...spillovers, ...summariesOf(spillovers, model.approach) },
    ...{ sameDay, addedByLags: spillovers.total - sameDay.total, withinNoise, bands, elasticNet, warnings },
  };
}
