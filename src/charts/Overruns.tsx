import type { ReactElement } from "react";
import type { Scale } from "./axes";
import { usePalette } from "./colours";
import { LABEL_SIZE } from "./event-labels";
import type { Format } from "./format";
import type { Marks } from "./marks";
import { useRemarks } from "./surroundings";
import { textWidth } from "./text";
import { tooltip } from "./Tooltip";

export const OVERRUN_REMARK = "An arrowhead at the edge marks a value beyond the axis.";
const SPACING = 9;

interface Overrun {
  at: number;
  value: number;
  /** How many pixels it lies above the plot, or if negative below it. */
  excess: number;
  colour: string;
}

/** The furthest value beyond each edge, in each stretch of a few pixels; the furthest of all first. */
function overrunsOf({ lines = [], bands = [] }: Marks, x: Scale, y: Scale): Overrun[] {
  const [from, to] = x.domain();
  const [bottom, top] = y.range();
  const [least, most] = y.domain().toSorted((a, b) => a - b);
  const furthest = new Map<string, Overrun>();
  const curves = [...lines, ...bands.flatMap((band) => [band.low, band.high].map((side) => ({ ...band, y: side })))];
  for (const curve of curves) {
    for (let index = 0; index < curve.y.length; index++) {
      const value = curve.y[index];
      if (!(value < least || value > most) || !Number.isFinite(value)) continue;
      const excess = y(value) < top ? top - y(value) : bottom - y(value);
      if (curve.x[index] < from || curve.x[index] > to || Math.abs(excess) < 1) continue;
      const at = x(curve.x[index]);
      const stretch = `${Math.sign(excess)} ${Math.round(at / SPACING)}`;
      if (Math.abs(excess) > Math.abs(furthest.get(stretch)?.excess ?? 0))
        furthest.set(stretch, { at, value, excess, colour: curve.colour });
    }
  }
  return [...furthest.values()].sort((a, b) => Math.abs(b.excess) - Math.abs(a.excess));
}

/** Marks where lines run off a plot, and writes the furthest value at each edge. */
export function Overruns({ marks, x, y, format }: { marks: Marks; x: Scale; y: Scale; format: Format }): ReactElement {
  const { paper } = usePalette();
  const overruns = overrunsOf(marks, x, y);
  useRemarks("axis", overruns.length > 0 ? [OVERRUN_REMARK] : []);
  const [bottom, top] = y.range();
  const furthest = [1, -1].flatMap((side) => overruns.find(({ excess }) => Math.sign(excess) === side) ?? []);
  return (
    <g fontSize={LABEL_SIZE}>
      {overruns.map(({ at, value, excess, colour }, index) => (
        <path
          key={index}
          data-overrun
          d={excess > 0 ? `M${at},${top - 2}l4,7h-8z` : `M${at},${bottom + 2}l4,-7h-8z`}
          fill={colour}
          {...tooltip(`${format(value)}, beyond the axis`)}
        />
      ))}
      {furthest.map(({ at, value, excess }) => {
        const width = textWidth(format(value), LABEL_SIZE);
        const start = at + 6 + width <= x.range()[1] ? at + 6 : at - 6 - width;
        const middle = excess > 0 ? top + 7 : bottom - 7;
        return (
          <g key={excess} pointerEvents="none">
            <rect x={start - 1} y={middle - 6} width={width + 2} height={12} fill={paper} fillOpacity={0.85} />
            <text x={start} y={middle} dy="0.35em">
              {format(value)}
            </text>
          </g>
        );
      })}
    </g>
  );
}
