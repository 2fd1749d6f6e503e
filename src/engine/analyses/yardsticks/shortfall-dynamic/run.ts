import { isoDates } from "../../../data/dates";
import { isConstant } from "../../../data/panel";
import { InputError } from "../../../errors";
import { packedMatrix, packedRows, type PackedMatrix } from "../../../numerics/packed-matrix";
import { indices } from "../../../numerics/statistics";
import { formPeriod, type PeriodKeys } from "../../../sample/period";
import type { Transform } from "../../../sample/settings";
import { counted, listInWords } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { defineTask } from "../../task";
import { sampleWithMarket, splitMarket, twinsOf, twinWarnings } from "../market";
import { meanAcross } from "../mean-across";
import { capitalShortfall, knownOn, longRunShortfall, sriskWarnings, unitWarnings } from "../shortfall/capital";
import type { YardstickSettings } from "../shortfall/settings";
import { meanOfDefined, sumOfDefined, thinTailWarnings } from "../shortfall/yardsticks";
import type { Dcc } from "./dcc";
import type { GjrGarch } from "./gjr-garch";
import { dynamicTwins, type DynamicTwins } from "./market-twin";
import { DAILY_MEASURES, fitBank, fitMarketTail, type BankFit, type DailyMeasure, type MarketFit } from "./measures";

/** The measures by bank are indexed `[date][series]`. Each date's comes from the returns before it. */
export interface DynamicShortfallResult
  extends Findings, PeriodKeys, Record<DailyMeasure | "lrmes" | "srisk", PackedMatrix> {
  dates: string[];
  /** Null where the banks' mean stands in. */
  market: string | null;
  transform: Transform;
  droppedDates: number;
  marketGarch: GjrGarch;
  garch: GjrGarch[];
  dcc: Dcc[];
  /** By date: means over the banks, and SRISK's sum. */
  total: Record<"mes" | "deltaCoVaR" | "srisk", number[]>;
  marketTwin?: DynamicTwins;
}

const FEWEST_DATES = 100;
const AMPLE_DATES = 500;
const NO_GARCH: GjrGarch = { omega: NaN, alpha: NaN, gamma: NaN, beta: NaN, logLikelihood: NaN, converged: false };
const NO_DCC: Dcc = { a: NaN, b: NaN, converged: false };

const fitOne = defineTask("shortfall/dynamic", (market: MarketFit, returns: Float64Array) => fitBank(returns, market));

function byDate(columns: (Float64Array | undefined)[], rows: number): PackedMatrix {
  const matrix = packedMatrix(rows, columns.length);
  columns.forEach((column, bank) =>
    column?.forEach((value, row) => (matrix.cells[row * columns.length + bank] = value)),
  );
  return matrix;
}

function fitWarnings(series: string[], fits: (BankFit | undefined)[], market: MarketFit): string[] {
  const unfitted = series.filter((_, bank) => !fits[bank]);
  const unsettled = series.filter((_, bank) => fits[bank] && !(fits[bank].garch.converged && fits[bank].dcc.converged));
  const warnings: string[] = [];
  if (market.shocks.length < AMPLE_DATES) {
    warnings.push(
      `With ${counted(market.shocks.length, "date")} the parameters are rough; ${AMPLE_DATES} or more are usual. ` +
        "Use a longer period (--from, --to).",
    );
  }
  if (unfitted.length > 0) {
    warnings.push(
      `A series that does not move, or only as the market does, has no fit. Leave out ${listInWords(unfitted)} (--series).`,
    );
  }
  if (unsettled.length > 0 || !market.model.converged) {
    const names = listInWords([...(market.model.converged ? [] : ["the market"]), ...unsettled]);
    warnings.push(
      `The fit did not settle for ${names}, so those figures are doubtful. ` +
        "Look for long runs of unchanged prices, or choose another period (--from, --to).",
    );
  }
  return warnings;
}

export async function run(
  context: Context<DynamicShortfallResult>,
  settings: YardstickSettings,
): Promise<DynamicShortfallResult> {
  const { dataset } = context;
  const sample = sampleWithMarket(dataset, settings, settings.minCoverage);
  const { panel, keys } = formPeriod(sample.panel, settings);
  const rows = keys.observations;
  if (rows < FEWEST_DATES) {
    throw new InputError(
      `This period has ${counted(rows, "date")}, and a GARCH model needs ${FEWEST_DATES}. Choose a longer one (--from, --to).`,
    );
  }
  const { banks, market: index } = splitMarket(panel, sample);
  const series = banks.names;
  const marketReturns = index ?? meanAcross(banks.columns);
  const market = isConstant(marketReturns) ? undefined : fitMarketTail(marketReturns, settings.quantile);
  const fits = market ? await context.map(fitOne, market, banks.columns) : [];
  if (!market || !fits.some(Boolean)) {
    throw new InputError(
      "No bank moves, or none apart from the market, in this period. Choose another (--from, --to), or other banks (--series).",
    );
  }

  const days = [...panel.dates];
  const [caps, liabilities] = [dataset.caps, dataset.liabilities].map((sheets) => knownOn(sheets, series, days));
  const lrmes = fits.map((fit) => fit?.beta.map((beta) => longRunShortfall(beta, settings)));
  const srisk = lrmes.map((losses, bank) =>
    losses?.map((loss, row) => capitalShortfall(loss, caps[bank][row], liabilities[bank][row], settings)),
  );
  const columns = [
    ...DAILY_MEASURES.map((key) => [key, fits.map((fit) => fit?.[key])] as const),
    ...Object.entries({ lrmes, srisk }),
  ];
  const measures = Object.fromEntries(columns.map(([key, values]) => [key, byDate(values, rows)])) as Record<
    DailyMeasure | "lrmes" | "srisk",
    PackedMatrix
  >;
  const across = (matrix: PackedMatrix, combine: (values: number[]) => number): number[] =>
    packedRows(matrix).map((row) => combine([...row]));
  const withoutSrisk = series.filter((_, bank) => Number.isNaN(caps[bank][0] + liabilities[bank][0]));
  const latest = (values: Float64Array[]): number[] => values.map((column) => column[rows - 1]);
  const result: DynamicShortfallResult = {
    ...{ ...keys, series, dates: isoDates(days), market: sample.market ?? null },
    ...{ transform: sample.transform, droppedDates: sample.droppedDates },
    marketGarch: market.model,
    garch: fits.map((fit) => fit?.garch ?? NO_GARCH),
    dcc: fits.map((fit) => fit?.dcc ?? NO_DCC),
    ...measures,
    total: {
      mes: across(measures.mes, meanOfDefined),
      deltaCoVaR: across(measures.deltaCoVaR, meanOfDefined),
      srisk: across(measures.srisk, sumOfDefined),
    },
    warnings: [
      ...sample.warnings,
      ...fitWarnings(series, fits, market),
      ...thinTailWarnings(rows, settings.quantile, "Use a longer period (--from, --to)"),
      ...sriskWarnings(dataset, withoutSrisk, "on some dates"),
      ...unitWarnings(latest(caps), latest(liabilities)),
      ...twinWarnings(banks, settings),
    ],
    notes: ["The parameters use the whole period, so new data revise every date's figures."],
  };
  context.preview(() => result);
  const twins = twinsOf(dataset, settings, sample, banks);
  if (!twins) return result;
  const job = { twins, market, standsIn: !index, members: indices(series.length).filter((bank) => fits[bank]) };
  return { ...result, marketTwin: await dynamicTwins(context, job, result.total, settings.twins) };
}
