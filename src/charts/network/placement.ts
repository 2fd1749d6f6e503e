import {
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  group,
  scaleLinear,
  sum,
  type SimulationNodeDatum,
} from "d3";
import { extentOf } from "../marks";
import { printLabels } from "../printing";
import { FONT_SIZE, shortened, textWidth, widestText } from "../text";
import { strongestTies } from "./clusters";
import type { NetworkLayout, NetworkLink, NetworkNode, Place, Placement } from "./graph";

type Named = Pick<NetworkNode, "id" | "label" | "short" | "group" | "colour" | "isGroup">;

function labelsFor(nodes: Named[], roomy: boolean, room: number, size: number): string[] {
  const full = printLabels() ? printLabels() === "names" : roomy;
  return nodes.map(({ label, short }) => shortened(full ? label : (short ?? label), room, size));
}

/** Up to this many labels can lie level without touching. */
const FEW_NODES = 8;
const GROUP_DIAMETER = 46;
const LEAST_REACH = 70;

/** Groups on arcs of one circle, with labels pointing outwards so that none can overlap. */
function onCircle(nodes: Named[], room: number): Placement {
  const isLevel = nodes.length <= FEW_NODES;
  const roomySide = Math.min(room, nodes.length > 50 ? 940 : nodes.length > 12 || isLevel ? 740 : 620);
  const groups = [...group(nodes, (node) => node.group).values()];
  const ordered = groups.flat();
  const gap = groups.length > 1 && groups.length <= nodes.length / 2 && !isLevel ? 0.8 : 0;
  // Among single nodes, a group's node takes the room of several.
  const spanOf = ({ isGroup }: Named): number => (isGroup && !isLevel ? 2 : 1);
  const slots = sum(nodes, spanOf) + gap * groups.length;
  const fontSize = Math.max(printLabels() ? 9 : 0, Math.min(FONT_SIZE, (Math.PI * roomySide * 0.68) / slots));
  const labels = labelsFor(ordered, roomySide >= 520, roomySide * (isLevel ? 0.28 : 0.19), fontSize);
  const opened = groups.filter((members) => members.some(({ colour }) => colour));
  const arcRoom = opened.length > 0 ? 7 : 0;
  const labelRoom = widestText(labels, fontSize) + 6 + arcRoom;
  // On paper no name is cut, so the drawing grows instead.
  const leastReach = printLabels() ? Math.max(LEAST_REACH, (slots * (fontSize + 1)) / (2 * Math.PI)) : 0;
  const reach = Math.max(leastReach, Math.min(isLevel ? 190 : Infinity, roomySide / 2 - labelRoom));
  const width = Math.max(room, Math.floor(2 * (reach + labelRoom)));
  const pitch = (1.75 * Math.PI * reach) / slots;
  const largestDiameter = Math.min(28, pitch, reach / 2.5);
  const groupDiameter = Math.min(GROUP_DIAMETER, (isLevel ? 0.8 : 1.7) * pitch, reach / 2);
  const rim = (nodes.some(({ isGroup }) => isGroup) ? Math.max(groupDiameter, largestDiameter) : largestDiameter) / 2;
  const radius = reach - rim - 3;
  const angleOf = (slot: number): number => (2 * Math.PI * slot) / slots - Math.PI / 2;
  const startOf = (node: Named): number =>
    sum(ordered.slice(0, ordered.indexOf(node)), spanOf) +
    gap * (groups.findIndex((some) => some.includes(node)) + 0.5);
  const angles = ordered.map((node) => angleOf(startOf(node) + spanOf(node) / 2));
  const labelEnds = angles.map(
    (angle, index) =>
      Math.sin(angle) * (reach + arcRoom + 6 + (isLevel ? fontSize : textWidth(labels[index], fontSize))),
  );
  const [above, below] = extentOf([labelEnds, [-reach - arcRoom, reach + arcRoom]]);
  const [height, centreY] = [Math.ceil(below - above + fontSize), fontSize / 2 - above];
  const places = ordered.map((node, index): [string, Place] => {
    const angle = angles[index];
    const [across, down] = [Math.cos(angle), Math.sin(angle)];
    const [near, half] = [rim + 5 + arcRoom, textWidth(labels[index], fontSize) / 2];
    const sideways = Math.abs(across) < 0.01 ? 0 : Math.sign(across);
    const label = isLevel
      ? { labelX: near * across + half * sideways, labelY: (near + fontSize / 2) * down, labelAngle: 0 }
      : {
          labelX: (near + half) * across,
          labelY: (near + half) * down,
          labelAngle: across < 0 ? angle - Math.PI : angle,
        };
    return [node.id, { x: width / 2 + radius * across, y: centreY + radius * down, label: labels[index], ...label }];
  });
  const arcs = opened.map((members) => {
    const { group = "", colour = "" } = members.find((member) => member.colour) ?? {};
    const [from, inset] = [startOf(members[0]), gap > 0 ? 0 : 0.1];
    const ends = { from: angleOf(from + inset), to: angleOf(from + sum(members, spanOf) - Math.max(inset, 0.01)) };
    return { group, colour, radius: radius + rim + 5, ...ends };
  });
  return { width, height, fontSize, largestDiameter, groupDiameter, radius, centreY, arcs, places: new Map(places) };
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
  const groupDiameter = 1.4 * largestDiameter;
  const rim = (nodes.some(({ isGroup }) => isGroup) ? groupDiameter : largestDiameter) / 2 + 2;
  const boxHeight = 2 * rim + fontSize + 6;
  const halfWidths = labels.map((label) => Math.max(2 * rim, textWidth(label, fontSize)) / 2 + 4);
  const area = halfWidths.reduce((total, half) => total + 2 * half * boxHeight, 0);
  const height = Math.round(Math.max(Math.min(width * 0.75, 620), (2.6 * area) / width));

  const bodies = nodes.map(({ id }): SimulationNodeDatum & { id: string } => ({ id }));
  const ids = nodes.map(({ id }) => id);
  const springs = strongestTies(ids, links, PULLING_LINKS_PER_NODE).map(({ source, target }) => ({ source, target }));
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
  const labelY = rim + fontSize / 2 + 3;
  const places = nodes.map(({ id }, index): [string, Place] => [
    id,
    { x: boxes[index].x, y: boxes[index].y - fontSize / 2 - 1, label: labels[index], labelX: 0, labelY, labelAngle: 0 },
  ]);
  return { width, height, fontSize, largestDiameter, groupDiameter, places: new Map(places) };
}

export function placeNodes(layout: NetworkLayout, nodes: Named[], links: NetworkLink[], width: number): Placement {
  return layout === "circle" ? onCircle(nodes, width) : byForce(nodes, links, width);
}
