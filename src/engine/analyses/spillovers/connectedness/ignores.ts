import type { ConnectednessSettings, ModelSettings } from "./settings";

type Reasons = Record<string, string | false>;

/** For any analysis that fits the model. */
export function ignoredByModel({
  estimator,
  lags,
  approach,
}: Pick<ModelSettings, "estimator" | "lags" | "approach">): Reasons {
  const unpenalised = estimator !== "elastic-net" && "only --estimator elastic-net uses it";
  return {
    penalty: unpenalised,
    mix: unpenalised,
    quantile: estimator !== "quantile" && "only --estimator quantile uses it",
    maxLags: typeof lags === "number" && "the lags are given as a number, so no criterion picks them",
    horizon: approach === "r-squared" && "the R² approach forecasts nothing",
  };
}

export function ignoredByConnectedness(settings: ConnectednessSettings): Reasons {
  const { bootstrap, blockLength, placebo, twins, claims, approach } = settings;
  const unresampled = !bootstrap && "there are no intervals without --bootstrap";
  const drawsNothing = !bootstrap && placebo + twins === 0;
  return {
    ...ignoredByModel(settings),
    // It also sets how far the table of criteria goes.
    maxLags: false,
    blockLength: unresampled,
    blockRule: unresampled || (blockLength !== undefined && "--block-length gives the length"),
    confidence: unresampled,
    responses: approach === "r-squared" && "the R² approach has no shocks to follow",
    quantiles: approach === "r-squared" && "the R² approach needs least squares",
    limitDraws: drawsNothing && "nothing is drawn without --placebo, --twins or --bootstrap",
    seed: drawsNothing && !claims && "nothing is drawn without --placebo, --twins, --claims or --bootstrap",
  };
}
