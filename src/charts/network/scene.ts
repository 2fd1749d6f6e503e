import { create } from "d3";
import type { Palette } from "../colours";
import { pathPoint } from "../marks";
import { linkWidth, nodeDiameter, type NetworkLink, type NetworkNode, type Placement } from "./graph";

/** Everything that a network's picture depends on. Cytoscape draws it on the screen, and `sceneAsSvg` for exports. */
export interface Scene {
  nodes: NetworkNode[];
  links: NetworkLink[];
  placement: Placement;
  heaviest: number;
  directed: boolean;
  palette: Palette;
  /** Only this node's neighbourhood is drawn in full. */
  focus?: string;
}

/** A ring stands clear of its node, so that it hides none of the node's own colour. */
export const RING = { width: 1.3, gap: 1.5 };
export const ARC_WIDTH = 3.5;
/** How far apart the two links of a pair bow. */
const BOW = 14;
const FADED = 0.18;

/** On a circle, arcs mark the groups instead. */
export function ringColour({ colour }: NetworkNode, { placement }: Scene): string | undefined {
  return placement.arcs ? undefined : colour;
}

export function groupArcs({
  placement: { arcs = [], width, centreY = 0 },
}: Scene): { group: string; colour: string; d: string }[] {
  return arcs.map(({ group, colour, radius, from, to }) => {
    const point = (angle: number): string =>
      pathPoint(width / 2 + radius * Math.cos(angle), centreY + radius * Math.sin(angle));
    const bend = `A${radius},${radius} 0 0 1 `;
    return { group, colour, d: `M${point(from)}${bend}${point((from + to) / 2)}${bend}${point(to)}` };
  });
}

export function linkOpacity({ source, target, weight }: NetworkLink, { focus, heaviest }: Scene): number {
  if (focus) return source === focus || target === focus ? 0.9 : 0.05;
  return 0.25 + 0.4 * Math.min(1, Math.abs(weight) / (heaviest || 1));
}

export function linkColour({ source, target, colour }: NetworkLink, { focus, directed, palette }: Scene): string {
  if (directed && source === focus) return palette.warm;
  return directed && target === focus ? palette.cool : (colour ?? palette.muted);
}

export function nodeOpacity({ id, absent }: NetworkNode, { focus, links }: Scene): number {
  const near =
    !focus ||
    id === focus ||
    links.some(({ source, target }) => (source === focus && target === id) || (target === focus && source === id));
  return near ? (absent ? 0.35 : 1) : FADED;
}

/**
 * How far each link's control point lies to the right of its straight line.
 * On a circle short chords bend inwards, or they would run under the nodes between their ends.
 */
export function linkBows({
  links,
  placement: { places, width, centreY = 0, radius },
}: Scene): (link: NetworkLink) => number {
  const pairs = new Set(links.map(({ source, target }) => `${source}\n${target}`));
  return ({ source, target }) => {
    const apart = pairs.has(`${target}\n${source}`) ? BOW / 2 : 0;
    const [from, to] = [places.get(source), places.get(target)];
    if (!radius || !from || !to) return apart;
    const [across, down] = [to.x - from.x, to.y - from.y];
    const length = Math.hypot(across, down);
    const toCentre = (across * (centreY - from.y) - down * (width / 2 - from.x)) / length;
    return apart + toCentre * Math.min(0.5, (0.7 * length) / radius);
  };
}

const degrees = (radians: number): number => (radians * 180) / Math.PI;

export function sceneAsSvg(scene: Scene): SVGSVGElement {
  const { nodes, links, placement, palette } = scene;
  const { width, height, places, fontSize } = placement;
  const svg = create("svg").attr("width", width).attr("height", height).attr("font-size", fontSize);
  const bowOf = linkBows(scene);
  for (const link of links) {
    const [from, to] = [places.get(link.source), places.get(link.target)];
    const target = nodes.find(({ id }) => id === link.target);
    if (!from || !to || !target) continue;
    const thickness = linkWidth(link.weight, scene.heaviest);
    const [length, bow] = [Math.hypot(to.x - from.x, to.y - from.y), bowOf(link)];
    const head = scene.directed ? 5 + 1.3 * thickness : 0;
    const rim = nodeDiameter(target, placement) / 2 + 1.5;
    // The curve arrives from its control point, and so must the arrowhead.
    const arrival = Math.atan2(-bow, length / 2);
    const end = [length - (rim + head) * Math.cos(arrival), -(rim + head) * Math.sin(arrival)];
    const arrow = svg
      .append("g")
      .attr("transform", `translate(${from.x},${from.y}) rotate(${degrees(Math.atan2(to.y - from.y, to.x - from.x))})`)
      .attr("opacity", linkOpacity(link, scene).toFixed(2));
    arrow
      .append("path")
      .attr("d", `M0,0Q${length / 2},${bow} ${end.join()}`)
      .attr("fill", "none")
      .attr("stroke", linkColour(link, scene))
      .attr("stroke-width", thickness)
      .attr("stroke-dasharray", link.dashed ? "6 3" : null);
    if (head)
      arrow
        .append("path")
        .attr("transform", `translate(${length},0) rotate(${degrees(arrival)})`)
        .attr("d", `M${-rim},0l${-head},${head / 2}v${-head}z`)
        .attr("fill", linkColour(link, scene));
  }
  for (const { colour, d } of groupArcs(scene))
    svg.append("path").attr("d", d).attr("fill", "none").attr("stroke", colour).attr("stroke-width", ARC_WIDTH);
  for (const node of nodes) {
    const place = places.get(node.id);
    if (!place) continue;
    const drawn = svg
      .append("g")
      .attr("transform", `translate(${place.x},${place.y})`)
      .attr("opacity", nodeOpacity(node, scene));
    drawn
      .append("circle")
      .attr("r", nodeDiameter(node, placement) / 2)
      .attr("fill", node.absent ? palette.paper : node.fill)
      .attr("stroke", palette.muted)
      .attr("stroke-width", 0.6);
    const ring = ringColour(node, scene);
    if (ring)
      drawn
        .append("circle")
        .attr("r", nodeDiameter(node, placement) / 2 + RING.gap + RING.width / 2)
        .attr("fill", "none")
        .attr("stroke", ring)
        .attr("stroke-width", RING.width);
    drawn
      .append("text")
      .attr("transform", `translate(${place.labelX},${place.labelY}) rotate(${degrees(place.labelAngle)})`)
      .attr("dy", "0.35em")
      .attr("text-anchor", "middle")
      .attr("fill", palette.ink)
      .text(place.label);
  }
  return svg.node() as SVGSVGElement;
}
