import type { ReactElement } from "react";

const [WIDTH, HEIGHT] = [120, 26];

/** Each step across keeps its lowest and highest value, so that a single wrong one still shows. */
function pathOf(values: Float64Array, arePrices: boolean): string {
  const steps = Math.min(WIDTH, values.length);
  const ranges = Array.from({ length: steps }, () => ({ low: Infinity, high: -Infinity }));
  values.forEach((value, row) => {
    if (arePrices ? !(value > 0) : Number.isNaN(value)) return;
    const range = ranges[Math.floor((row * steps) / values.length)];
    [range.low, range.high] = [Math.min(range.low, value), Math.max(range.high, value)];
  });
  const [low, high] = [Math.min(...ranges.map((range) => range.low)), Math.max(...ranges.map((range) => range.high))];
  const y = (value: number): string => (HEIGHT - 2 - (HEIGHT - 4) * ((value - low) / (high - low) || 0)).toFixed(1);
  return ranges
    .map((range, at) => {
      if (range.low === Infinity) return "";
      const pen = at > 0 && ranges[at - 1].low < Infinity ? "L" : "M";
      return `${pen}${(((at + 0.5) * WIDTH) / steps).toFixed(1)},${y(range.low)}V${y(range.high)}`;
    })
    .join("");
}

/** A sparkline over all the dates, blank where the series has no value. */
export function SeriesLine({
  name,
  values,
  arePrices,
}: {
  name: string;
  values: Float64Array;
  arePrices: boolean;
}): ReactElement {
  return (
    <svg className="series-line" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`${name} over time`}>
      <path d={pathOf(values, arePrices)} />
    </svg>
  );
}
