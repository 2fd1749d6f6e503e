import { InputError } from "../errors";
import builds from "./compiled/quantilogram";
import { lazyKernel } from "./kernel";

type Routine = "attach" | "weighRows" | "markReceiver" | "deviate";
const kernel = lazyKernel<Record<Routine, (...pointersAndSizes: number[]) => void>>(builds);

const RECEIVERS_PER_BLOCK = 32;
/** Joint hits are counted in 16 bits. */
const MOST_DAYS = 65_535;

/** Every series' days from its lowest value to its highest, one series after another. */
export interface SortedDays {
  orders: Int32Array;
  /** For each place in an order, the first later place that holds a higher value. */
  tieEnds: Int32Array;
}

export interface ResamplingShape {
  days: number;
  /** One for each series. */
  quantiles: number[];
  /** The place, from 0, of each series' quantile among the resampled rows. */
  ranks: number[];
  /** Ascending. */
  lags: number[];
  /** Each lag's weight in Q. */
  factors: number[];
  sources: number[];
}

export interface Resampler {
  /** ρ* − ρ of the last replication, as `[source][lag][receiver]` with `width` receivers. */
  deviations: Float64Array;
  /** Its Q*, as `[source][receiver]`. */
  statistics: Float64Array;
  width: number;
  replicate(rows: ArrayLike<number>): void;
}

const words = ({ buffer, byteOffset, length }: Float64Array): Int32Array =>
  new Int32Array(buffer, byteOffset, 2 * length);

/** `estimate` gives ρ by the lag's position, the receiver and the source. A new resampler takes the last one's memory. */
export function openResampler(
  { days, quantiles, ranks, lags, factors, sources }: ResamplingShape,
  sorted: SortedDays,
  estimate: (lag: number, receiver: number, source: number) => number,
): Resampler {
  if (days > MOST_DAYS) {
    throw new InputError(
      `The bootstrap takes up to ${MOST_DAYS} dates, and this period has ${days}. ` +
        "Choose a shorter period (--from, --to) or the chi-square test (--test chi-square).",
    );
  }
  const { exports, allocate } = kernel();
  const count = quantiles.length;
  const width = RECEIVERS_PER_BLOCK * Math.ceil(count / RECEIVERS_PER_BLOCK);
  const longestLag = lags[lags.length - 1];
  const forWords = (size: number): number => Math.ceil(size / 2);
  const regions = allocate({
    rows: forWords(days),
    /** By day, with zeros past the end for the lags to run into. */
    weights: forWords(days + longestLag),
    orders: forWords(count * days),
    tieEnds: forWords(count * days),
    /** `[day][receiver]`, a byte each: all bits set on a hit. */
    hitMasks: (days * width) / 8,
    /** How far along its order each receiver is marked. */
    depths: forWords(count),
    /** Three rows: hits beyond those expected, the quantile, and one over the norm of ψ. */
    receiverTerms: 3 * width,
    /** Two words for each drawn day of a tail, and room for one that is then passed over. */
    tailDays: days + 1,
    counts: width / 4,
    estimates: sources.length * lags.length * width,
    deviations: sources.length * lags.length * width,
    statistics: sources.length * width,
  });
  const { weights, orders, tieEnds, hitMasks, depths, receiverTerms, tailDays, counts } = regions;
  const { estimates, deviations, statistics } = regions;
  const attached = [weights, orders, tieEnds, hitMasks, depths, receiverTerms, tailDays, counts];
  exports.attach(days, width, ...attached.map(({ byteOffset }) => byteOffset));
  words(orders).set(sorted.orders);
  words(tieEnds).set(sorted.tieEnds);
  sources.forEach((source, place) => {
    for (let lag = 0; lag < lags.length; lag++) {
      const start = (place * lags.length + lag) * width;
      for (let receiver = 0; receiver < count; receiver++)
        estimates[start + receiver] = estimate(lag, receiver, source);
    }
  });

  const drawnRows = words(regions.rows);
  const [estimatesAt, deviationsAt, statisticsAt] = [estimates, deviations, statistics].map((part) => part.byteOffset);
  const replicate = (rows: ArrayLike<number>): void => {
    drawnRows.set(rows);
    exports.weighRows(drawnRows.byteOffset, rows.length, longestLag);
    for (let series = 0; series < count; series++) exports.markReceiver(series, ranks[series], quantiles[series]);
    statistics.fill(0);
    for (let place = 0; place < sources.length; place++) {
      const source = sources[place];
      for (let lag = 0; lag < lags.length; lag++) {
        const offset = 8 * width * (place * lags.length + lag);
        exports.deviate(
          source,
          lags[lag],
          ranks[source],
          quantiles[source],
          factors[lag],
          count,
          estimatesAt + offset,
          deviationsAt + offset,
          statisticsAt + 8 * width * place,
        );
      }
    }
  };
  return { deviations, statistics, width, replicate };
}
