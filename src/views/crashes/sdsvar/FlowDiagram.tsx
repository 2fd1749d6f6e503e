import { linkHorizontal } from "d3";
import type { ReactElement } from "react";
import { Canvas } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { useMarked, type Item } from "../../../charts/highlight";
import { fitLabels, ItemLabels } from "../../../charts/ItemLabels";
import { tooltip } from "../../../charts/Tooltip";
import type { Link } from "./links";

export interface Flow extends Link {
  /** In pixels. */
  thickness: number;
  colour: string;
  description: string;
}

interface Props {
  label: string;
  width: number;
  items: Item[];
  /** The later are drawn on top. */
  flows: Flow[];
  /** The height of an index's row, which its flows must fit in. */
  pitch: number;
}

const TOP = 18;
const HEAD = 7;

/** Where each flow meets one side: an index's flows are stacked about the middle of its row. */
function anchors(flows: Flow[], end: keyof Link, pitch: number): Map<Flow, number> {
  const other = end === "source" ? "receiver" : "source";
  const places = new Map<Flow, number>();
  for (const index of new Set(flows.map((flow) => flow[end]))) {
    const stack = flows.filter((flow) => flow[end] === index).sort((a, b) => a[other] - b[other]);
    let edge = TOP + (index + 0.5) * pitch - stack.reduce((total, { thickness }) => total + thickness, 0) / 2;
    for (const flow of stack) {
      places.set(flow, edge + flow.thickness / 2);
      edge += flow.thickness;
    }
  }
  return places;
}

/** Sources at the left and receivers at the right, so that no label can meet another however many there are. */
export function FlowDiagram({ label, width, items, flows, pitch }: Props): ReactElement {
  const { muted } = usePalette();
  const marked = useMarked();
  const labels = fitLabels(items, width * 0.3, pitch);
  const [left, right] = [labels.room, width - labels.room];
  const [starts, ends] = [anchors(flows, "source", pitch), anchors(flows, "receiver", pitch)];
  const focus = items.findIndex(({ id }) => id === marked);
  return (
    <Canvas width={width} height={TOP + items.length * pitch} label={label}>
      <g fill={muted}>
        <text x={left - 3} y={11} textAnchor="end">
          From
        </text>
        <text x={right + 3} y={11}>
          To
        </text>
      </g>
      <ItemLabels {...{ items, labels, pitch }} x={left} y={TOP} side="left" />
      {items.map(({ colour }, index) => (
        <g key={index} transform={`translate(${right},${TOP + (index + 0.5) * pitch})`}>
          <rect x={3} y={0.5 - Math.min(pitch, 22) / 2} width={3} height={Math.min(pitch, 22) - 1} fill={colour} />
          <text x={10} dy="0.35em" fontSize={labels.size}>
            {labels.texts[index]}
          </text>
        </g>
      ))}
      {flows.map((flow) => {
        const { source, receiver, thickness, colour, description } = flow;
        const [from, to] = [starts.get(flow) ?? 0, ends.get(flow) ?? 0];
        const half = Math.max(2.5, thickness / 2);
        const faded = focus >= 0 && focus !== source && focus !== receiver;
        return (
          <g key={`${source} ${receiver}`} opacity={faded ? 0.12 : 0.75} {...tooltip(description)}>
            <path
              d={linkHorizontal()({ source: [left, from], target: [right - HEAD, to] }) ?? ""}
              fill="none"
              stroke={colour}
              strokeWidth={Math.max(0.6, thickness)}
            />
            <path d={`M${right - HEAD},${to - half}l${HEAD},${half}l${-HEAD},${half}z`} fill={colour} />
          </g>
        );
      })}
    </Canvas>
  );
}
