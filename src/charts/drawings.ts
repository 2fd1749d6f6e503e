/** For charts that are not SVG on the screen: how to draw their element as SVG for an export. */
export const svgTwins = new WeakMap<Element, () => SVGSVGElement>();
