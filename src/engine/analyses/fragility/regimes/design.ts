import { isConstant, pickRows } from "../../../data/panel";
import { InputError } from "../../../errors";
import { constantColumn, leastSquares } from "../../../numerics/least-squares";
import { centred, indices, standardDeviation } from "../../../numerics/statistics";
import { counted, listInWords } from "../../../words";
import type { SwitchingData } from "./filter";
import type { Regressor } from "./regressors";
import { completeRows, lagged } from "./volatility";

/** The switching columns are the constant and γ; the fixed ones are the volatility's lags, then the further regressors. */
export interface Design extends SwitchingData {
  /** Of the sample. */
  rows: number[];
  regressorNames: string[];
  warnings: string[];
}

interface Ingredients {
  volatility: Float64Array;
  /** Dated by the window's last day. */
  connectedness: Float64Array;
  /** Why connectedness has gaps. */
  gapReasons: string[];
  further: Regressor[];
  archLags: number;
}

const ROWS_PER_PARAMETER = 3;

function standardised(values: Float64Array): Float64Array {
  const spread = standardDeviation(values);
  return centred(values).map((deviation) => deviation / spread);
}

/** Every regressor is dated the day before the volatility that it explains. */
export function buildDesign({ volatility, connectedness, gapReasons, further, archLags }: Ingredients): Design {
  const own = [volatility, lagged(connectedness, 1), ...indices(archLags).map((lag) => lagged(volatility, lag + 1))];
  const ownRows = completeRows(own);
  const known = further.map(({ name, values }) => ({ name, values: lagged(values, 1) }));
  // One that never changes is set aside first, so that it costs no dates.
  const moving = known.filter(({ values }) => !isConstant(pickRows(values, ownRows).filter(Number.isFinite)));
  const rows = completeRows([...own, ...moving.map(({ values }) => values)]);
  const parameters = 8 + archLags + moving.length;
  if (rows.length < ROWS_PER_PARAMETER * parameters) {
    const remedy = rows.length < ownRows.length ? "Use fewer further regressors (--regressor-use)." : gapReasons.at(0);
    throw new InputError(
      `The regime model's ${parameters} parameters need ${ROWS_PER_PARAMETER * parameters} dates with every regressor, ` +
        `and there ${rows.length === 1 ? "is" : "are"} ${rows.length}. ` +
        (remedy ?? "Use a shorter window (--window) or a longer sample."),
    );
  }
  const [response, gamma, ...fixed] = own.map((column) => pickRows(column, rows));
  if (!(standardDeviation(gamma) > 1e-12 * Math.abs(gamma[0]))) {
    throw new InputError("The measure of connectedness never changes here. Choose another (--measure) or more banks.");
  }
  const switching = [constantColumn(rows.length), standardised(gamma)];
  const regressorNames: string[] = [];
  for (const { name, values } of moving) {
    const column = pickRows(values, rows);
    if (!leastSquares([...switching, ...fixed, column], response)) continue;
    fixed.push(standardised(column));
    regressorNames.push(name);
  }

  const idle = further.map(({ name }) => name).filter((name) => !regressorNames.includes(name));
  const warnings: string[] = [];
  if (idle.length > 0) {
    warnings.push(`Further regressors left out, as empty, constant or collinear on these dates: ${listInWords(idle)}.`);
  }
  if (rows.length < ownRows.length) {
    warnings.push(
      `Left out ${counted(ownRows.length - rows.length, "date")} before the further regressors are all known.`,
    );
  }
  return { response, switching, fixed, rows, regressorNames, warnings };
}
