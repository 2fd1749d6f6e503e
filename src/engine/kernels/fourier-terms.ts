import { indices } from "../numerics/statistics";

/** The band, from 0 for the shortest, of each frequency from 0 to half the horizon. */
export function bandOfFrequencies(horizon: number, bounds: number[]): number[] {
  return indices(Math.floor(horizon / 2) + 1).map(
    (frequency) => bounds.filter((days) => 2 * frequency * days < horizon).length,
  );
}

/**
 * The cosines and sines of the frequencies beyond the first bound, as `[step][wave]`. They are scaled so that
 * a sequence's squared products with all waves would add up to its sum of squares.
 */
export function fourierTerms(horizon: number, bounds: number[]): { waves: number[]; bandOfWave: number[] } {
  const terms = bandOfFrequencies(horizon, bounds).flatMap((band, frequency) => {
    if (band === 0) return [];
    // Every frequency but 0 stands for its mirror image too. Half the horizon has none, but is never beyond a day.
    const weight = Math.sqrt((frequency === 0 ? 1 : 2) / horizon);
    return (frequency === 0 ? [Math.cos] : [Math.cos, Math.sin]).map((shape) => ({ band, frequency, weight, shape }));
  });
  return {
    waves: indices(horizon).flatMap((step) =>
      terms.map(({ frequency, weight, shape }) => weight * shape((2 * Math.PI * frequency * step) / horizon)),
    ),
    bandOfWave: terms.map(({ band }) => band),
  };
}
