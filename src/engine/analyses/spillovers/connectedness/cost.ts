import type { Cost, SampleSize } from "../../analysis";
import type { ConnectednessSettings, ModelSettings } from "./settings";
import { fewestRows, resampledModel, uncheckedModel, type Model, type Specified } from "./specification";

/** On two cores. */
export const OPERATIONS_PER_SECOND = 1.5e10;
/** What one set of draws may cost when draws are limited. */
const DRAW_BUDGET = 2.5e10;
export const FEWEST_DRAWS = { placebo: 20, bootstrap: 100, acrossQuantiles: 3, claims: 39 };
/** Enough for p-values of half a percent. */
const CLAIM_TWINS = 199;
/** Drawing a twin, for each of its values. */
const OPERATIONS_PER_VALUE = 150;

function estimatorOperations(seriesCount: number, rows: number, { lags, estimator }: Model): number {
  const regressors = seriesCount * lags;
  if (!estimator) return 0;
  if (estimator.kind === "quantile") return seriesCount * (regressors + 5) ** 2 * (60 * rows + 40 * regressors);
  // The elastic net's work grows with the number of slopes that are not zero, and with the steps it takes.
  const { mix, penalty } = estimator;
  const fixed = typeof penalty === "number";
  const expected = fixed ? 10 / Math.sqrt(penalty * mix) : (2.5 * rows ** 0.3) / mix ** 0.45;
  const active = Math.min(regressors, mix > 0 ? rows : Infinity, expected);
  const steps = fixed ? 20 : 80;
  return seriesCount * steps * (active ** 3 + 10 * active * regressors + 3000);
}

/** Rough multiplications in one fit of `rows` rows, of which `newRows` are not yet in the cross-products. */
export function operationsPerFit(seriesCount: number, rows: number, model: Model, newRows = rows): number {
  const { lags, horizon, bands, estimator, approach } = model;
  const size = (lags + 1) * seriesCount;
  const moments = (newRows * size ** 2) / 2 + 50 * newRows * seriesCount;
  if (approach === "r-squared") return moments + 30 * size ** 2 * (size + seriesCount) + 1e5;
  const factoring = estimator?.kind === "elastic-net" ? 10 * size ** 2 : size ** 3 / 3;
  const spectrum = bands ? (horizon ** 2 / bands[0] + 50 * bands.length) * seriesCount ** 2 : 0;
  const decomposition = (approach ? 2.5 : 1) * horizon * lags * seriesCount ** 3 + spectrum;
  return moments + factoring + decomposition + estimatorOperations(seriesCount, rows, model);
}

/** The draws to make: those asked for, or fewer if they are limited and each is slow. */
export function drawsToMake(asked: number, limited: boolean, operationsPerDraw: number, fewest: number): number {
  return limited ? Math.min(asked, Math.max(fewest, 5 * Math.floor(DRAW_BUDGET / operationsPerDraw / 5))) : asked;
}

/** How many twins the summary and the claims take, and what each costs. The claims' depend on the model alone. */
export function twinsToDraw(
  { banks, dates }: SampleSize,
  model: Model,
  { twins, claims, limitDraws, asymmetry }: ConnectednessSettings,
): { shown: number; tested: number; operations: number } {
  const perTwin = operationsIfFitted(banks, dates, model) + OPERATIONS_PER_VALUE * banks * dates;
  const operations = (asymmetry ? 3 : 1) * perTwin;
  return {
    shown: drawsToMake(twins, limitDraws, operations, FEWEST_DRAWS.placebo),
    tested: claims ? drawsToMake(CLAIM_TWINS, true, perTwin, FEWEST_DRAWS.claims) : 0,
    operations,
  };
}

/** A criterion's choice is not known until the run. On daily volatility BIC's is most often one lag. */
export function likelyModel(settings: Specified & Pick<ModelSettings, "lags">): Model {
  return uncheckedModel(settings, typeof settings.lags === "number" ? settings.lags : 1);
}

/** A run that will be refused costs nothing. */
export function operationsIfFitted(banks: number, rows: number, model: Model, newRows = rows): number {
  return rows < fewestRows(banks, model.lags, model.estimator) ? 0 : operationsPerFit(banks, rows, model, newRows);
}

export function connectednessCost(
  { banks, dates }: SampleSize,
  settings: ConnectednessSettings,
): Cost<ConnectednessSettings> {
  const { placebo, bootstrap = 0, quantiles = [], limitDraws } = settings;
  const model = likelyModel(settings);
  const perFit = (settings.asymmetry ? 3 : 1) * operationsIfFitted(banks, dates, model);
  const { shown, tested, operations } = twinsToDraw({ banks, dates }, model, settings);
  const perCurve =
    quantiles.length * operationsIfFitted(banks, dates, { ...model, estimator: { kind: "quantile", quantile: 0.5 } });
  const perResample = operationsIfFitted(banks, dates, resampledModel(banks, dates, model));
  const draws = drawsToMake(placebo, limitDraws, perFit, FEWEST_DRAWS.placebo);
  const resamples = drawsToMake(bootstrap, limitDraws, perResample, FEWEST_DRAWS.bootstrap);
  const curves = 1 + drawsToMake(placebo, limitDraws, perCurve, FEWEST_DRAWS.acrossQuantiles);
  // The first fit has one core to itself.
  const seconds =
    ((2 + draws) * perFit + resamples * perResample + curves * perCurve + Math.max(shown, tested) * operations) /
    OPERATIONS_PER_SECOND;
  if (!limitDraws && placebo + bootstrap + shown > 0) return { seconds, coarser: { limitDraws: true } };
  return { seconds, coarser: placebo + shown > 0 ? { placebo: 0, twins: 0 } : undefined };
}
