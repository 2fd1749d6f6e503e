import cytoscape, { type ElementDefinition, type EventObject, type StylesheetJson } from "cytoscape";
import { hover } from "../highlight";
import { hideTooltip, showTooltip } from "../Tooltip";
import { linkWidth, nodeDiameter, type NetworkLink, type NetworkNode } from "./graph";
import { linkBows, linkColour, linkOpacity, nodeOpacity, RING, ringColour, type Scene } from "./scene";

export interface Renderer {
  draw(scene: Scene): void;
  destroy(): void;
}

const STYLE_ID = "__________cytoscape_stylesheet";

const mapped = (...properties: string[]): Record<string, string> =>
  Object.fromEntries(properties.map((property) => [property, `data(${property.replaceAll("-", "_")})`]));

const STYLE = [
  {
    selector: "node",
    style: {
      ...mapped(
        "label",
        "width",
        "height",
        "opacity",
        "color",
        "font-size",
        "background-color",
        "border-color",
        "outline-color",
        "outline-width",
      ),
      ...mapped("text-margin-x", "text-margin-y", "text-rotation", "text-outline-color"),
      ...{
        "border-width": 0.6,
        "outline-offset": 2 * RING.gap,
        "text-valign": "center",
        "text-outline-width": 1.5,
        "font-family": "Inter Variable, sans-serif",
        "overlay-opacity": 0,
      },
    },
  },
  {
    selector: "edge",
    style: {
      ...mapped("width", "opacity", "line-color", "line-style", "target-arrow-color", "target-arrow-shape"),
      ...mapped("control-point-distances"),
      ...{
        "curve-style": "unbundled-bezier",
        "edge-distances": "node-position",
        "arrow-scale": 0.75,
        "overlay-opacity": 0,
      },
    },
  },
] as StylesheetJson;

function elementsOf(scene: Scene): ElementDefinition[] {
  const { placement, palette } = scene;
  // Cytoscape's ids are made here, so that no bank's name can clash with one or be read as a selector.
  const keys = new Map(scene.nodes.map(({ id }, index) => [id, `n${index}`]));
  const nodes = scene.nodes.flatMap((node): ElementDefinition[] => {
    const place = placement.places.get(node.id);
    if (!place) return [];
    const diameter = nodeDiameter(node, placement);
    const ring = ringColour(node, scene);
    const data = {
      ...{ id: keys.get(node.id), node, description: node.description ?? node.label, label: place.label },
      ...{ width: diameter, height: diameter, opacity: nodeOpacity(node, scene) },
      ...{ color: palette.ink, font_size: placement.fontSize, text_outline_color: palette.paper },
      background_color: node.absent ? palette.paper : node.fill,
      ...{ border_color: palette.muted, outline_color: ring ?? palette.paper, outline_width: ring ? RING.width : 0 },
      ...{ text_margin_x: place.labelX, text_margin_y: place.labelY, text_rotation: place.labelAngle },
    };
    return [{ group: "nodes", data, position: { x: place.x, y: place.y } }];
  });
  const bowOf = linkBows(scene);
  const edges = scene.links.flatMap((link): ElementDefinition[] => {
    const [source, target] = [keys.get(link.source), keys.get(link.target)];
    if (!source || !target) return [];
    const data = {
      ...{
        id: `${source}-${target}`,
        source,
        target,
        link,
        description: link.description,
        control_point_distances: bowOf(link),
      },
      ...{ width: linkWidth(link.weight, scene.heaviest), opacity: linkOpacity(link, scene) },
      ...{ line_color: linkColour(link, scene), line_style: link.dashed ? "dashed" : "solid" },
      ...{ target_arrow_color: linkColour(link, scene), target_arrow_shape: scene.directed ? "triangle" : "none" },
    };
    return [{ group: "edges", data }];
  });
  return [...nodes, ...edges];
}

export function createRenderer(
  container: HTMLElement,
  { onPickLink, onPickNode }: { onPickLink(link: NetworkLink): void; onPickNode(node: NetworkNode): void },
): Renderer {
  // Cytoscape adds a style element unless it finds this id, and the content security policy forbids that.
  if (!document.getElementById(STYLE_ID))
    document.head.append(Object.assign(document.createElement("template"), { id: STYLE_ID }));
  const graph = cytoscape({
    container,
    style: STYLE,
    layout: { name: "preset", fit: false },
    ...{ userZoomingEnabled: false, userPanningEnabled: false, boxSelectionEnabled: false },
    ...{ autoungrabify: true, autounselectify: true },
  });
  const leave = (): void => {
    hover(undefined);
    hideTooltip();
  };
  graph.on("mousemove", "node, edge", ({ target, originalEvent }: EventObject) => {
    hover(target.data("node")?.id);
    showTooltip(originalEvent, target.data("description"));
  });
  graph.on("mouseout", "node, edge", leave);
  graph.on("tap", "node", ({ target }: EventObject) => {
    if (target.data("node").isGroup) leave();
    onPickNode(target.data("node"));
  });
  graph.on("tap", "edge", ({ target }: EventObject) => onPickLink(target.data("link")));
  container.addEventListener("pointerleave", leave);
  return {
    draw(scene) {
      const wanted = new Map(elementsOf(scene).map((element) => [element.data.id, element]));
      graph.resize();
      graph.batch(() => {
        graph.remove(graph.elements().filter((element) => !wanted.has(element.id())));
        for (const element of graph.elements()) {
          const { data, position } = wanted.get(element.id()) ?? {};
          if (data) element.data(data);
          if (position && element.isNode()) element.position(position);
          wanted.delete(element.id());
        }
        graph.add([...wanted.values()]);
      });
    },
    destroy: () => graph.destroy(),
  };
}
