import { greatest, scaleLinear } from "d3";
import type { MouseEvent, ReactElement } from "react";
import { BottomAxis, numberTicks } from "../../../charts/axes";
import { Canvas, pointerIn } from "../../../charts/Canvas";
import { largestMagnitude, usePalette } from "../../../charts/colours";
import { useMarked } from "../../../charts/highlight";
import { pathPoint } from "../../../charts/marks";
import { shortened } from "../../../charts/text";
import { hideTooltip, showTooltip } from "../../../charts/Tooltip";
import type { Pair } from "../../../engine/analyses/crashes";
import { counted } from "../../../engine/words";
import { MEASURE_LABEL, measureText } from "./captions";

export interface Strip {
  name: string;
  pairs: Pair[];
  average: number;
  chance: number;
  /** The range of the market twins' averages. */
  market?: { low: number; high: number };
  model?: number;
}

interface Props {
  width: number;
  strips: Strip[];
  describe(pair: Pair): string;
  onPick(pair: Pair): void;
}

interface Dot {
  pair: Pair;
  x: number;
  y: number;
}

const PITCH = 64;
const HALF_HEIGHT = 15;
const REACH = 10;
const GOLDEN_RATIO = 0.618034;

const pathOf = (dots: Dot[]): string => dots.map(({ x, y }) => `M${pathPoint(x, y)}h0`).join("");

/** A row of dots for each kind of pair. A dot keeps its height in the row as the threshold moves it along. */
export function KindStrips({ width, strips, describe, onPick }: Props): ReactElement {
  const { accent, ink, warm, muted, rule, noise } = usePalette();
  const marked = useMarked();
  const largest = largestMagnitude(strips.flatMap(({ pairs }) => pairs.map(({ measure }) => measure)));
  const x = scaleLinear([1, Math.max(1.6, Math.ceil(5 * largest) / 5)], [14, width - 14]);
  const middle = (row: number): number => row * PITCH + 40;
  const dots = strips.map(({ pairs }, row) =>
    pairs
      .map((pair, at) => ({
        pair,
        x: x(pair.measure),
        y: middle(row) + 2 * (HALF_HEIGHT - 3) * (((0.5 + at * GOLDEN_RATIO) % 1) - 0.5),
      }))
      .filter(({ pair }) => pair.either > 0),
  );
  const pairAt = (event: MouseEvent<SVGElement>): Pair | undefined => {
    const [across, down] = pointerIn(event);
    const distance = (dot: Dot): number => Math.hypot(dot.x - across, dot.y - down);
    const nearest = greatest(dots.flat(), (dot) => -distance(dot));
    return nearest && distance(nearest) < REACH ? nearest.pair : undefined;
  };
  const bottom = strips.length * PITCH;
  const ticks = numberTicks(x, 80);
  return (
    <Canvas
      width={width}
      height={bottom + 36}
      label="The measure of each pair, by kind of pair"
      onPointerMove={(event) => {
        const pair = pairAt(event);
        showTooltip(event, pair && describe(pair));
      }}
      onPointerLeave={hideTooltip}
      onClick={(event) => {
        const pair = pairAt(event);
        if (pair) onPick(pair);
      }}
    >
      {strips.map(({ name, average, chance, market, model }, row) => {
        const count = dots[row].length;
        const mark = (value: number): string =>
          Number.isFinite(value) ? `M${x(value)},${middle(row) - HALF_HEIGHT}v${2 * HALF_HEIGHT}` : "";
        const ofMarked = dots[row].filter(({ pair }) => pair.a === marked || pair.b === marked);
        return (
          <g key={name}>
            <text x={14} y={row * PITCH + 17}>
              <tspan fontWeight={600}>{name}</tspan>
              <tspan dx={8} fill={muted}>
                {count > 0 ? `${counted(count, "pair")}, average ${measureText(average)}` : "no pair has a measure"}
              </tspan>
            </text>
            <path d={ticks.map(({ at }) => mark(x.invert(at))).join("")} stroke={rule} strokeWidth={0.7} />
            {market && market.high >= market.low && (
              <rect
                x={x(market.low) - 1}
                y={middle(row) - HALF_HEIGHT}
                width={x(market.high) - x(market.low) + 2}
                height={2 * HALF_HEIGHT}
                fill={noise}
                opacity={0.45}
              />
            )}
            <g strokeLinecap="round" strokeWidth={count > 500 ? 2.5 : count > 50 ? 5 : 8}>
              <path d={pathOf(dots[row])} stroke={accent} strokeOpacity={ofMarked.length > 0 ? 0.2 : 0.55} />
              <path d={pathOf(ofMarked)} stroke={accent} />
            </g>
            <path d={mark(chance)} stroke={muted} strokeWidth={1.5} strokeDasharray="4 3" />
            <path d={mark(model ?? NaN)} stroke={warm} strokeWidth={2} strokeDasharray="4 3" />
            <path d={mark(average)} stroke={ink} strokeWidth={2.5} />
          </g>
        );
      })}
      <BottomAxis ticks={ticks} scale={x} y={bottom} width={width} />
      <text x={width / 2} y={bottom + 32} textAnchor="middle" fill={muted}>
        {shortened(MEASURE_LABEL, width)}
      </text>
    </Canvas>
  );
}
