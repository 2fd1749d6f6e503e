import { InputError } from "../../../errors";
import type { PeriodKeys } from "../../../sample/period";
import { listInWords } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { controlsAtRisk } from "../sdsvar/controls";
import { buildIndices } from "../sdsvar/indices";
import {
  coefficientOf,
  estimateEquations,
  requireInstruments,
  resampleEquations,
  spilloverIn,
  systemOf,
  type Coefficient,
  type Equation,
} from "../sdsvar/regressions";
import { estimateValuesAtRisk } from "../sdsvar/value-at-risk";
import { CURVE_QUANTILES, type CurveSettings } from ".";

export interface CurveResult extends Findings, PeriodKeys {
  receiver: string;
  quantiles: number[];
  /** For each source with a value at risk, its spillover at each quantile. */
  curves: { source: string; coefficients: Coefficient[] }[];
}

export async function run(context: Context<CurveResult>, settings: CurveSettings): Promise<CurveResult> {
  requireInstruments(settings);
  const { panel, keys, warnings } = buildIndices(context.dataset, settings);
  const receiver = settings.receiver ?? panel.names[0];
  if (!panel.names.includes(receiver)) {
    throw new InputError(
      `There is no index called ${receiver} (--receiver). Choose among ${listInWords(panel.names, 12)}.`,
    );
  }
  const risk = estimateValuesAtRisk(panel, settings);
  const names = risk.usable.map((index) => panel.names[index]);
  const place = names.indexOf(receiver);
  const controls = controlsAtRisk(context.dataset, panel.dates, settings);
  const known = {
    ...keys,
    receiver,
    quantiles: CURVE_QUANTILES,
    warnings: [...warnings, ...risk.warnings, ...controls.warnings],
  };
  if (place < 0 || names.length < 2) return { ...known, curves: [] };

  const system = systemOf(
    risk.usable.map((index) => risk.columns[index]),
    controls.columns,
    CURVE_QUANTILES,
    settings,
  );
  const estimates = await estimateEquations(context, system, [place]);
  if (estimates.flat(2).some(Number.isNaN)) {
    known.warnings.push(
      `The spillovers to ${receiver} are undefined: two indices are alike, or the dates are too few.`,
    );
  }
  const finish = (draws: Equation[][]): CurveResult => ({
    ...known,
    curves: names.flatMap((source, index) => {
      if (index === place) return [];
      const coefficients = CURVE_QUANTILES.map((_, step) => {
        const read = ([equation]: Equation[]): number => spilloverIn(equation[step], place, index);
        return coefficientOf(read(estimates), draws.map(read));
      });
      return [{ source, coefficients }];
    }),
  });
  context.preview(() => finish([]));
  return finish(await resampleEquations(context, { system, receivers: [place], estimates }));
}
