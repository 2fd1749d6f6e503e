import {
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  group,
  scaleLinear,
  type SimulationNodeDatum,
} from "d3";
import { extentOf } from "../marks";
import { FONT_SIZE, shortened, textWidth, widestText } from "../text";
import type { NetworkLayout, NetworkLink, NetworkNode, Place, Placement } from "./graph";

type Named = Pick<NetworkNode, "id" | "label" | "short" | "group">;

function labelsFor(nodes: Named[], full: boolean, room: number, size: number): string[] {
  return nodes.map(({ label, short }) => shortened(full ? label : (short ?? label), room, size));
}

/** Groups on arcs of one circle, with labels pointing outwards so that none can overlap. */
function onCircle(nodes: Named[], width: number): Placement {
  const side = Math.min(width, nodes.length > 50 ? 940 : nodes.length > 12 ? 740 : 560);
  const groups = [...group(nodes, (node) => node.group).values()];
  const ordered = groups.flat();
  const gap = groups.length > 1 && groups.length <= nodes.length / 2 ? 0.8 : 0;
  const slots = nodes.length + gap * groups.length;
  const fontSize = Math.min(FONT_SIZE, (Math.PI * side * 0.68) / slots);
  const labels = labelsFor(ordered, side >= 520, side * 0.17, fontSize);
  const reach = side / 2 - widestText(labels, fontSize) - 6;
  const largestDiameter = Math.min(28, (1.75 * Math.PI * reach) / slots);
  const radius = reach - largestDiameter / 2 - 3;
  const places = ordered.map((node, index): [string, Place] => {
    const slot = index + gap * groups.findIndex((members) => members.includes(node)) + (1 + gap) / 2;
    const angle = (2 * Math.PI * slot) / slots - Math.PI / 2;
    const [across, down] = [Math.cos(angle), Math.sin(angle)];
    const out = largestDiameter / 2 + 5 + textWidth(labels[index], fontSize) / 2;
    const label = {
      label: labels[index],
      labelX: out * across,
      labelY: out * down,
      labelAngle: across < 0 ? angle - Math.PI : angle,
    };
    return [node.id, { x: width / 2 + radius * across, y: side / 2 + radius * down, ...label }];
  });
  return { width, height: side, fontSize, largestDiameter, radius, places: new Map(places) };
}

interface Box {
  x: number;
  y: number;
  halfWidth: number;
}

/** Pushes overlapping boxes apart, and keeps them inside the frame. */
function separate(boxes: Box[], boxHeight: number, width: number, height: number): void {
  for (let round = 0, moved = true; moved && round < 300; round++) {
    moved = false;
    for (let first = 0; first < boxes.length; first++) {
      const a = boxes[first];
      for (let second = 0; second < first; second++) {
        const b = boxes[second];
        const across = a.halfWidth + b.halfWidth - Math.abs(a.x - b.x);
        const down = boxHeight - Math.abs(a.y - b.y);
        if (across <= 0 || down <= 0) continue;
        const axis = across < down ? "x" : "y";
        const push = (Math.min(across, down) / 2 + 0.5) * (Math.sign(a[axis] - b[axis]) || 1);
        a[axis] += push;
        b[axis] -= push;
        moved = true;
      }
      a.x = Math.max(a.halfWidth, Math.min(width - a.halfWidth, a.x));
      a.y = Math.max(boxHeight / 2, Math.min(height - boxHeight / 2, a.y));
    }
  }
}

const PULLING_LINKS_PER_NODE = 3;

/** Strongly linked nodes close together. The start is fixed, so the same links always give the same picture. */
function byForce(nodes: Named[], links: NetworkLink[], width: number): Placement {
  const crowded = nodes.length > 50 || width < 520;
  const [fontSize, largestDiameter] = crowded ? [9, 16] : [FONT_SIZE, 28];
  const labels = labelsFor(nodes, !crowded, 120, fontSize);
  const boxHeight = largestDiameter + fontSize + 8;
  const halfWidths = labels.map((label) => Math.max(largestDiameter, textWidth(label, fontSize)) / 2 + 4);
  const area = halfWidths.reduce((total, half) => total + 2 * half * boxHeight, 0);
  const height = Math.round(Math.max(Math.min(width * 0.75, 620), (2.6 * area) / width));

  const bodies = nodes.map(({ id }): SimulationNodeDatum & { id: string } => ({ id }));
  const ids = new Set(nodes.map(({ id }) => id));
  const strongest = links
    .filter(({ source, target }) => ids.has(source) && ids.has(target))
    .sort((a, b) => b.weight - a.weight);
  const ownStrongest = nodes.flatMap(({ id }) =>
    strongest.filter(({ source, target }) => source === id || target === id).slice(0, PULLING_LINKS_PER_NODE),
  );
  const springs = ownStrongest.map(({ source, target }) => ({ source, target }));
  forceSimulation(bodies)
    .force(
      "link",
      forceLink<(typeof bodies)[number], (typeof springs)[number]>(springs)
        .id(({ id }) => id)
        .distance(50),
    )
    .force("charge", forceManyBody().strength(-260))
    .force("x", forceX().strength(0.12))
    .force("y", forceY().strength(0.12))
    .alphaDecay(0.05)
    .stop()
    .tick(100);
  const x = scaleLinear(extentOf([bodies.map(({ x = 0 }) => x)]), [40, width - 40]);
  const y = scaleLinear(extentOf([bodies.map(({ y = 0 }) => y)]), [boxHeight, height - boxHeight]);
  const boxes = bodies.map((body, index) => ({ x: x(body.x ?? 0), y: y(body.y ?? 0), halfWidth: halfWidths[index] }));
  separate(boxes, boxHeight, width, height);
  const labelY = (largestDiameter + fontSize) / 2 + 3;
  const places = nodes.map(({ id }, index): [string, Place] => [
    id,
    { x: boxes[index].x, y: boxes[index].y - fontSize / 2 - 1, label: labels[index], labelX: 0, labelY, labelAngle: 0 },
  ]);
  return { width, height, fontSize, largestDiameter, places: new Map(places) };
}

export function placeNodes(layout: NetworkLayout, nodes: Named[], links: NetworkLink[], width: number): Placement {
  return layout === "circle" ? onCircle(nodes, width) : byForce(nodes, links, width);
}
