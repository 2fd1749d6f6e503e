import { isConstant } from "../../../data/panel";
import { InputError } from "../../../errors";
import { claimOf, largestStatisticP, type Claim } from "../../../inference/claims";
import { fitMarket } from "../../../inference/market-twin";
import { twinColumns, type Twins } from "../../../inference/twins";
import { addMultiple } from "../../../numerics/orthonormal";
import { indices, mean, standardDeviation } from "../../../numerics/statistics";
import { formPeriod } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import { whyNotReturns } from "../../../sample/signed-returns";
import { standardisedReturns } from "../../../sample/transforms";
import type { Context } from "../../analysis";
import { chunksOf, defineTask, type Chunk } from "../../task";
import type { CompareSettings } from "./settings";

const TWINS = 99;
const VALUES_PER_CHUNK = 5e5;
const FEWEST_DATES = 60;
/** The 5% point of a return over its recent volatility, were it normal. */
const CRASH = -1.645;

/** Each bank's correlation with the sum of the others, `lag` rows later. One pass does, as the values are of order one. */
function tiesToOthers(columns: Float64Array[], lag: number): number[] {
  const all = new Float64Array(columns[0].length);
  for (const column of columns) addMultiple(all, 1, column);
  const rows = all.length - lag;
  return columns.map((column) => {
    let own = 0;
    let others = 0;
    let ownSquares = 0;
    let otherSquares = 0;
    let products = 0;
    for (let row = 0; row < rows; row++) {
      const rest = all[row + lag] - column[row + lag];
      own += column[row];
      others += rest;
      ownSquares += column[row] * column[row];
      otherSquares += rest * rest;
      products += column[row] * rest;
    }
    const spreads = (rows * ownSquares - own * own) * (rows * otherSquares - others * others);
    return spreads > 0 ? (rows * products - own * others) / Math.sqrt(spreads) : 0;
  });
}

function sizesAndCrashes(column: Float64Array): { sizes: Float64Array; crashes: Float64Array } {
  const [sizes, crashes] = [column.slice(), column.slice()];
  for (let row = 0; row < column.length; row++) {
    sizes[row] = Math.abs(column[row]);
    crashes[row] = Number(column[row] < CRASH);
  }
  return { sizes, crashes };
}

/** `[measure][bank]`: quick kin of the spillover, Granger and crash rankings, each as a bank's lead over the average bank. */
function measuresOf(returns: Float64Array[]): number[][] {
  const standardised = returns.map(standardisedReturns);
  const parts = standardised.map(sizesAndCrashes);
  const measures = [
    tiesToOthers(
      parts.map(({ sizes }) => sizes),
      0,
    ),
    tiesToOthers(standardised, 1),
    tiesToOthers(
      parts.map(({ crashes }) => crashes),
      1,
    ),
  ];
  return measures.map((values) => values.map((value) => value - mean(values)));
}

const measureTwins = defineTask("compare/twins", (twins: Twins, { first, end }: Chunk) =>
  indices(end - first).map((offset) => measuresOf(twinColumns(twins, first + offset))),
);

function returnsOf(
  { dataset }: Context,
  settings: CompareSettings,
): { names: string[]; columns: Float64Array[] } | undefined {
  try {
    const { panel, roles } = buildSample(dataset, { ...settings, transform: "return" }, { transform: "return" });
    const { names, columns, dates } = formPeriod(panel, settings).panel;
    const moves = (_: unknown, bank: number): boolean => !isConstant(columns[bank]);
    if (dates.length < FEWEST_DATES || columns.filter(moves).length < 2 || whyNotReturns(dataset, roles.banks))
      return undefined;
    return { names: names.filter(moves), columns: columns.filter(moves) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Whether a bank matters more to the others than it does in market twins, which keep its exposure. None where that cannot be tested. */
export async function standsOut(context: Context, settings: CompareSettings): Promise<Claim<"stands-out">[]> {
  const returns = returnsOf(context, settings);
  if (!returns) return [];
  const { names, columns } = returns;
  const chunks = chunksOf(TWINS, VALUES_PER_CHUNK / (columns.length * columns[0].length));
  const twins = await context.map(measureTwins, { model: fitMarket(columns), seed: settings.seed }, chunks);
  const all = [measuresOf(columns), ...twins.flat()];
  const spreads = all[0].map((values, measure) =>
    values.map((_, bank) => standardDeviation(all.map((draw) => draw[measure][bank]))),
  );
  const [observed, ...draws] = all.map((draw) =>
    names.map((_, bank) => mean(draw.map((values, measure) => values[bank] / spreads[measure][bank] || 0))),
  );
  return largestStatisticP(observed, draws).map((p, bank) => claimOf("stands-out", p, names[bank]));
}
