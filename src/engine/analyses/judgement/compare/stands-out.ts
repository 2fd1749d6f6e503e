import { isConstant } from "../../../data/panel";
import { InputError } from "../../../errors";
import { claimOf, largestStatisticP, type Claim } from "../../../inference/claims";
import { fitMarket } from "../../../inference/market-twin";
import { twinColumns, type Twins } from "../../../inference/twins";
import { addMultiple } from "../../../numerics/orthonormal";
import { centred, indices, mean, standardDeviation } from "../../../numerics/statistics";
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
/** Twins of one sample vary less than samples do. Without this, false alarms under shared volatility reach 9%. */
const EXTRA_SPREAD = 1.25;
/** The 5% point of a return over its recent volatility, were it normal. */
const CRASH = -1.645;

/** The column's correlation with the rest of `all`, `lag` rows later. In one pass, since it runs for every twin. */
function tieToOthers(column: Float64Array, all: Float64Array, lag: number): number {
  const count = all.length - lag;
  let own = 0,
    others = 0,
    ownSquares = 0,
    otherSquares = 0,
    products = 0;
  for (let row = 0; row < count; row++) {
    const x = column[row];
    const y = all[row + lag] - column[row + lag];
    own += x;
    others += y;
    ownSquares += x * x;
    otherSquares += y * y;
    products += x * y;
  }
  return (
    (count * products - own * others) /
      Math.sqrt((count * ownSquares - own ** 2) * (count * otherSquares - others ** 2)) || 0
  );
}

/** Each bank's tie to the others, less the average bank's. */
function tiesOf(columns: Float64Array[], lag: number): number[] {
  const all = new Float64Array(columns[0].length);
  for (const column of columns) addMultiple(all, 1, column);
  return Array.from(centred(columns.map((column) => tieToOthers(column, all, lag))));
}

function sizesOf(column: Float64Array): Float64Array {
  const sizes = new Float64Array(column.length);
  for (let row = 0, end = column.length; row < end; row++) sizes[row] = Math.abs(column[row]);
  return sizes;
}

function crashesOf(column: Float64Array): Float64Array {
  const crashes = new Float64Array(column.length);
  for (let row = 0, end = column.length; row < end; row++) crashes[row] = column[row] < CRASH ? 1 : 0;
  return crashes;
}

/** `[measure][bank]`: quick kin of the spillover, Granger and crash rankings. */
function measuresOf(returns: Float64Array[]): number[][] {
  const standardised = returns.map(standardisedReturns);
  return [tiesOf(standardised.map(sizesOf), 0), tiesOf(standardised, 1), tiesOf(standardised.map(crashesOf), 1)];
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
  const centres = names.map((_, bank) => mean(draws.map((draw) => draw[bank])));
  const discounted = observed.map((value, bank) => centres[bank] + (value - centres[bank]) / EXTRA_SPREAD);
  return largestStatisticP(discounted, draws).map((p, bank) => claimOf("stands-out", p, names[bank]));
}
