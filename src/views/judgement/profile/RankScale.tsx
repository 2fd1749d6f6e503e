import { scaleLinear } from "d3";
import type { ReactElement } from "react";
import { BottomAxis } from "../../../charts/axes";
import { Canvas, Measured } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { shortened, widestText, wrapped } from "../../../charts/text";
import { tooltip } from "../../../charts/Tooltip";

export interface RankRow {
  label: string;
  rank: number;
  /** Drawn as a ring, joined to the rank. */
  earlier?: number;
  text: string;
  /** Written across the row in place of its marks. */
  problem?: string;
  emphasised?: boolean;
}

interface Props {
  label: string;
  rows: RankRow[];
  /** The last rank. */
  count: number;
}

const PITCH = 21;
const LINE = 13;
const SMALL_TYPE = 10;

function Drawing({ width, label, rows, count }: Props & { width: number }): ReactElement {
  const { accent, muted, paper, rule } = usePalette();
  const left = widestText(rows.map((row) => row.label)) + 14;
  const right = Math.max(left + 40, width - widestText(rows.map(({ text }) => text)) - 16);
  const x = scaleLinear([1, Math.max(2, count)], [left, right]);
  const reasons = rows.map(({ problem }) => (problem ? wrapped(problem, width - left, SMALL_TYPE) : []));
  const tops = reasons.reduce(
    (edges, lines) => [...edges, edges[edges.length - 1] + PITCH + LINE * Math.max(0, lines.length - 1)],
    [0],
  );
  const bottom = tops[rows.length] + 2;
  const ticks = [1, ...x.ticks((right - left) / 70).filter((tick) => Number.isInteger(tick) && x(tick) > left + 16)];
  return (
    <Canvas width={width} height={bottom + 37} label={label}>
      {rows.map(({ label: name, rank, earlier = NaN, text, problem, emphasised }, row) => (
        <g key={name} transform={`translate(0,${tops[row] + PITCH / 2})`} fontWeight={emphasised ? 600 : undefined}>
          <text x={left - 12} dy="0.35em" textAnchor="end">
            {name}
          </text>
          {reasons[row].map((line, at) => (
            <text key={at} x={left - 4} y={LINE * at} dy="0.35em" fontSize={SMALL_TYPE} fill={muted}>
              {line}
            </text>
          ))}
          {!problem && (
            <g {...tooltip(`${name}: ${text}`)}>
              <line x1={left} x2={right} stroke={rule} />
              {Number.isFinite(earlier + rank) && <line x1={x(earlier)} x2={x(rank)} stroke={accent} strokeWidth={2} />}
              {Number.isFinite(earlier) && <circle cx={x(earlier)} r={5} fill={paper} stroke={muted} strokeWidth={2} />}
              {Number.isFinite(rank) && <circle cx={x(rank)} r={4.5} fill={accent} />}
              <text x={width - 2} dy="0.35em" textAnchor="end">
                {text}
              </text>
            </g>
          )}
        </g>
      ))}
      <BottomAxis
        ticks={ticks.map((tick) => ({ at: x(tick), label: String(tick) }))}
        scale={x}
        y={bottom}
        width={width}
      />
      <text x={left} y={bottom + 32} fill={muted}>
        {shortened("Rank; 1 is the highest", width - left)}
      </text>
    </Canvas>
  );
}

/** One row a method, with the bank's place on a scale of ranks. */
export function RankScale(props: Props): ReactElement {
  return <Measured>{(width) => <Drawing width={width} {...props} />}</Measured>;
}
