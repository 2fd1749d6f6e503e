import { EMPTY_BANK_TABLE } from "../src/engine/data/bank-table";
import type { Dataset } from "../src/engine/data/dataset";
import { dayFromIso } from "../src/engine/data/dates";
import { createRandom, randomNormal, randomStudent, type Random } from "../src/engine/numerics/random";
import { indices, quantile } from "../src/engine/numerics/statistics";

/** No bank affects another in these. See docs/methods/claims.md. */
export const QUIET_MARKETS = ["shared volatility", "unequal betas", "GARCH", "plain"] as const;
export type QuietMarket = (typeof QUIET_MARKETS)[number];

/** A market's returns in percent, in the parts that a planted effect may change. */
export interface Parts {
  /** By bank, what comes from the market. */
  common: Float64Array[];
  own: Float64Array[];
  random: Random;
}

/** Gives each bank's returns. */
export type Plant = (parts: Parts) => Float64Array[];

export interface Market {
  kind: QuietMarket;
  banks: number;
  dates: number;
  seed: number;
  plant?: Plant;
}

const BURN_IN = 300;
const FIRST_MONDAY = dayFromIso("2010-01-04");

const student = (random: Random): number => randomStudent(random, 5) * Math.sqrt(3 / 5);

function seriesOf(count: number, next: () => number): Float64Array {
  return new Float64Array(BURN_IN + count).map(next).slice(BURN_IN);
}

/** Its logarithm is an AR(1) with that standard deviation. */
function volatility(random: Random, count: number, persistence: number, deviation: number): Float64Array {
  let log = 0;
  const shock = deviation * Math.sqrt(1 - persistence ** 2);
  return seriesOf(count, () => Math.exp((log = persistence * log + shock * randomNormal(random))));
}

function garch(random: Random, count: number): Float64Array {
  let [variance, last] = [1, 0];
  return seriesOf(
    count,
    () => (last = Math.sqrt((variance = 0.02 + 0.08 * last ** 2 + 0.9 * variance)) * student(random)),
  );
}

function partsOf({ kind, banks, dates, seed }: Market): Parts {
  const random = createRandom(seed, 2 ** 30 + QUIET_MARKETS.indexOf(kind));
  const each = (make: (bank: number) => Float64Array): Float64Array[] => indices(banks).map(make);
  if (kind === "GARCH" || kind === "plain") {
    const draw = (): Float64Array =>
      kind === "GARCH" ? garch(random, dates) : seriesOf(dates, () => randomNormal(random));
    const factor = draw();
    return { common: each(() => factor), own: each(() => draw().map((value) => 0.8 * value)), random };
  }
  const shared = volatility(random, dates, 0.98, 0.5);
  const factor = shared.map((size) => size * student(random));
  const betaOf = (bank: number): number => (kind === "unequal betas" ? 0.6 + (0.8 * bank) / (banks - 1) : 1);
  return {
    common: each((bank) => factor.map((value) => betaOf(bank) * value)),
    own: each(() =>
      volatility(random, dates, 0.95, 0.25).map((size, row) => 0.8 * shared[row] * size * student(random)),
    ),
    random,
  };
}

export const unplanted: Plant = ({ common, own }) =>
  own.map((column, bank) => column.map((value, row) => value + common[bank][row]));

/** The next five banks take on this much of what the first did the day before. */
function following(strength: number, counts: (source: Float64Array) => (value: number) => boolean): Plant {
  return (parts) => {
    const [source, ...others] = unplanted(parts);
    const isPassedOn = counts(source);
    const passed = source.map((_, row) => (row > 0 && isPassedOn(source[row - 1]) ? strength * source[row - 1] : 0));
    return [source, ...others.map((column, at) => (at < 5 ? column.map((value, row) => value + passed[row]) : column))];
  };
}

export const returnLead = (strength: number): Plant => following(strength, () => () => true);

/** Only the first bank's worst 5% of days are passed on. */
export const crashLead = (strength: number): Plant =>
  following(strength, (source) => {
    const limit = quantile(source, 0.05);
    return (value) => value <= limit;
  });

export const exposureDoubles: Plant = (parts) =>
  unplanted({
    ...parts,
    common: parts.common.map((column) => column.map((value, row) => (2 * row < column.length ? value : 2 * value))),
  });

/** Prices of banks B0, B1, … on weekdays from 4 January 2010. */
export function simulateMarket(market: Market): Dataset {
  const columns = (market.plant ?? unplanted)(partsOf(market)).map((returns) => {
    let price = 100;
    return Float64Array.from([0, ...returns], (change) => (price *= Math.exp(0.01 * change)));
  });
  const dates = Int32Array.from(columns[0], (_, row) => FIRST_MONDAY + row + 2 * Math.floor(row / 5));
  return {
    panel: { dates, names: columns.map((_, bank) => `B${bank}`), columns },
    values: "prices",
    banks: EMPTY_BANK_TABLE,
  };
}
