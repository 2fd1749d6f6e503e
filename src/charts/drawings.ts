import type { Graph } from "./network/graph";

/** A network is not SVG on the screen, so its element is listed here with what exports need. */
export const svgTwins = new WeakMap<Element, { svg(): SVGSVGElement; graph(): Graph }>();
