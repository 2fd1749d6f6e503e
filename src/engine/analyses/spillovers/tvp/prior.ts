import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { sliceRows, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { SUCCESS } from "../../../kernels/var-workspace";
import { centred, dot, indices } from "../../../numerics/statistics";
import { counted } from "../../../words";
import { whySingular } from "../connectedness/estimate";
import { loadColumns } from "../connectedness/model";
import { fewestRows, rowsForFullRank, type Model } from "../connectedness/specification";
import type { TvpSettings } from "./settings";

export type Specification = Model &
  Pick<TvpSettings, "decay" | "forgetting" | "prior" | "training" | "priorVariance" | "realTime">;

/** B₀ and Σ₁ row by row, and the V of P₀ = I ⊗ V. */
export interface Prior {
  slopes: number[];
  shocks: number[];
  v: number[][];
}

const crossProducts = (left: Float64Array[], right: Float64Array[]): Matrix =>
  new Matrix(left.map((one) => right.map((other) => dot(one, other))));

/** The rows that the prior is read from. Refuses too few, and series that cannot be told apart in them. */
function trainingRows(panel: Panel, model: Specification): Panel {
  const { prior, training, realTime } = model;
  const isBayes = prior === "bayes";
  const [count, available] = [panel.names.length, panel.dates.length];
  const isCut = training !== "all" && (isBayes || realTime);
  const spared = isCut && isBayes ? model.lags : 0;
  const rows = isCut ? training - spared : available;
  if (isCut && available < (realTime ? training : rows)) {
    throw new InputError(
      `The training takes ${training} dates, and the sample has ${available}. Use a longer period, or a shorter training (--training).`,
    );
  }
  const lags = isBayes ? model.lags : 1;
  const invertsShocks = isBayes && (model.approach || model.decomposition === "cholesky");
  const fewest = Math.max(model.lags + 2, invertsShocks ? rowsForFullRank(count, model) : fewestRows(count, lags));
  if (rows < fewest) {
    throw new InputError(
      `Too few dates: the prior of ${counted(count, "bank")} with ${counted(model.lags, "lag")} needs ${fewest + spared}, not ${rows + spared}. ` +
        `Use a longer ${isCut ? "training (--training)" : "period"}, fewer lags or fewer banks.`,
    );
  }
  const first = sliceRows(panel, 0, rows);
  const culprit = loadColumns(first.columns, lags, 1).regress();
  if (culprit === SUCCESS) return first;
  throw new InputError(
    `The prior cannot be fitted to the first ${rows} dates: ${whySingular(first, culprit)}. ` +
      `Leave it out (--series)${isCut ? ", or use a longer training (--training)" : ""}.`,
    [panel.names[culprit]],
  );
}

/** Least squares with a constant. V is the slopes' block of (X′X)⁻¹, with no variance. */
function bayesPrior(columns: Float64Array[], lags: number): Prior {
  const lagged = (lag: number): Float64Array[] =>
    columns.map((column) => centred(column.subarray(lags - lag, column.length - lag)));
  const [responses, regressors] = [lagged(0), indices(lags).flatMap((at) => lagged(at + 1))];
  const factor = new CholeskyDecomposition(crossProducts(regressors, regressors));
  const explained = crossProducts(regressors, responses);
  const slopes = factor.solve(explained).transpose().to2DArray();
  const residuals = responses.map((response, bank) => {
    const left = response.slice();
    regressors.forEach((regressor, at) => {
      for (let row = 0; row < left.length; row++) left[row] -= slopes[bank][at] * regressor[row];
    });
    return left;
  });
  return {
    slopes: slopes.flat(),
    shocks: crossProducts(residuals, residuals).div(residuals[0].length).to1DArray(),
    v: factor.solve(Matrix.eye(regressors.length)).to2DArray(),
  };
}

function minnesotaPrior(columns: Float64Array[], { lags, priorVariance }: Specification): Prior {
  const deviations = columns.map(centred);
  const variances = indices(lags).flatMap((at) => columns.map(() => priorVariance / (at + 1) ** 2));
  return {
    slopes: new Array<number>(columns.length * variances.length).fill(0),
    shocks: crossProducts(deviations, deviations)
      .div(columns[0].length - 1)
      .to1DArray(),
    v: Matrix.diag(variances).to2DArray(),
  };
}

export function priorOf(panel: Panel, model: Specification): Prior {
  const { columns } = trainingRows(panel, model);
  return model.prior === "bayes" ? bayesPrior(columns, model.lags) : minnesotaPrior(columns, model);
}
