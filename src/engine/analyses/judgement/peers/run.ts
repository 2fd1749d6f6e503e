import { isoDates } from "../../../data/dates";
import { columnOf, isConstant, sliceRows, type Panel } from "../../../data/panel";
import { STEPS_PER_YEAR } from "../../../data/step";
import { InputError } from "../../../errors";
import { correlation, indices, quantile } from "../../../numerics/statistics";
import { analysedStep } from "../../../sample/frequency";
import { resolveRoles } from "../../../sample/roles";
import { buildSample } from "../../../sample/sample";
import { sampleFields } from "../../../sample/settings";
import { requireReturns } from "../../../sample/signed-returns";
import { parseSettings, type SettingsOf } from "../../../settings/parse";
import type { Context, Findings } from "../../analysis";
import type { peersFields } from ".";

export interface Peer {
  series: string;
  /** Of returns, in this year and in the one before; the latter is absent if either bank lacks it. */
  correlation: number;
  before?: number;
}

export interface PeersResult extends Findings {
  bank: string;
  /** The year up to the bank's last return. */
  dates: string[];
  /** From 100 on the first date: the bank's price, and the quartiles of its peers'. */
  price: number[];
  low: number[];
  median: number[];
  high: number[];
  /** The banks that traded throughout, the closest first. */
  peers: Peer[];
}

const FEWEST_ROWS = 10;

function pricesOf(returns: Float64Array): number[] {
  let price = 100;
  return Array.from(returns, (change, row) => (row === 0 ? price : (price *= Math.exp(change))));
}

function wholeColumn(panel: Panel, name: string): Float64Array | undefined {
  const column = columnOf(panel, name);
  return column && column.length >= FEWEST_ROWS && !column.includes(NaN) && !isConstant(column) ? column : undefined;
}

export function run({ dataset }: Context, settings: SettingsOf<typeof peersFields>): PeersResult {
  requireReturns(dataset);
  const { banks } = resolveRoles(dataset, settings);
  const { bank = banks[0] } = settings;
  // Each bank keeps every date of its own, so that its path is its price.
  const { panel } = buildSample(dataset, parseSettings(sampleFields, { ...settings, calendar: "carry" }), {
    transform: "return",
  });
  const returns = columnOf(panel, bank);
  if (!returns) throw new InputError(`${bank} is not among the banks. Choose one that is (--bank).`);
  const end = returns.findLastIndex((value) => !Number.isNaN(value)) + 1;
  const length = Math.max(FEWEST_ROWS, STEPS_PER_YEAR[analysedStep(dataset.panel.dates, settings.frequency)]) + 1;
  const start = Math.max(end - length, returns.subarray(0, end).findLastIndex(Number.isNaN) + 1);
  const [year, before] = [sliceRows(panel, start, end), sliceRows(panel, Math.max(0, start - length), start)];
  const own = wholeColumn(year, bank);
  const others = banks.flatMap((series) => {
    const column = series !== bank && wholeColumn(year, series);
    return column ? [{ series, column }] : [];
  });
  if (!own || others.length === 0) {
    throw new InputError(
      `${bank} shares under ${FEWEST_ROWS} dates of moving prices with any other bank. Choose another bank (--bank) or a later date (--as-of).`,
    );
  }
  const peers = others.map(({ series, column }): Peer => {
    const [first, second] = [bank, series].map((name) => wholeColumn(before, name));
    return { series, correlation: correlation(own, column), before: first && second && correlation(first, second) };
  });
  const paths = others.map(({ column }) => pricesOf(column));
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) =>
    indices(own.length).map((row) =>
      quantile(
        paths.map((path) => path[row]),
        share,
      ),
    ),
  );
  return {
    bank,
    dates: isoDates(year.dates),
    price: pricesOf(own),
    low,
    median,
    high,
    peers: peers.sort((a, b) => b.correlation - a.correlation),
    warnings: [],
  };
}
