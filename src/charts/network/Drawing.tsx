import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from "react";
import { usePalette } from "../colours";
import { svgTwins } from "../drawings";
import { togglePick, useMarked } from "../highlight";
import { printLabels } from "../printing";
import { tooltip } from "../Tooltip";
import type { Graph, NetworkLayout, NetworkLink, NetworkNode, Placement } from "./graph";
import { placeNodes } from "./placement";
import type { Renderer } from "./renderer";
import { ARC_WIDTH, groupArcs, sceneAsSvg, type Scene } from "./scene";

interface Props extends Pick<Scene, "nodes" | "links" | "heaviest" | "directed"> {
  label: string;
  width: number;
  layout: NetworkLayout;
  layoutLinks: NetworkLink[];
  /** Every node and link as they were given, for GraphML. */
  whole: Pick<Graph, "nodes" | "links"> & { layoutLinks: NetworkLink[] };
  onPickLink?(link: NetworkLink): void;
  onToggleGroup(group: string): void;
  legend(placement: Placement): ReactNode;
}

export function Drawing(props: Props): ReactElement {
  const { width, nodes, links, heaviest, directed, layout, layoutLinks, whole } = props;
  const palette = usePalette();
  const marked = useMarked();
  const box = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const [renderer, setRenderer] = useState<Renderer>();

  const shape = JSON.stringify([
    nodes.map(({ id, label, short, group, colour, isGroup }) => ({ id, label, short, group, colour, isGroup })),
    layout === "force" ? layoutLinks.map(({ source, target, weight }) => ({ source, target, weight })) : [],
  ]);
  const placement = useMemo(
    () => placeNodes(layout, ...(JSON.parse(shape) as [NetworkNode[], NetworkLink[]]), width),
    [layout, shape, width],
  );
  const focus = nodes.some(({ id }) => id === marked) ? marked : undefined;
  const scene: Scene = useMemo(
    () => ({ nodes, links, placement, heaviest, directed, palette, focus }),
    [nodes, links, placement, heaviest, directed, palette, focus],
  );

  const [isPrint] = useState(printLabels() !== undefined);
  useEffect(() => {
    if (isPrint) return;
    let created: Renderer | undefined;
    let wanted = true;
    void import("./renderer").then(({ createRenderer }) => {
      if (!wanted || !box.current) return;
      created = createRenderer(box.current, {
        onPickLink: (link) => link.isBundle || latest.current.onPickLink?.(link.original ?? link),
        onPickNode: ({ id, group = "", isGroup }) => (isGroup ? latest.current.onToggleGroup(group) : togglePick(id)),
      });
      setRenderer(created);
    });
    return () => {
      wanted = false;
      created?.destroy();
    };
  }, [isPrint]);
  useLayoutEffect(() => {
    const graph = (): Graph => ({
      ...{ nodes: whole.nodes, links: whole.links, directed },
      places: placeNodes(layout, whole.nodes, whole.layoutLinks, width).places,
    });
    if (box.current) svgTwins.set(box.current, { svg: () => sceneAsSvg(scene), graph });
  });
  useEffect(() => renderer?.draw(scene), [renderer, scene]);

  const size = { width: placement.width, height: placement.height };
  return (
    <div className="network">
      <div ref={box} data-chart role="img" aria-label={props.label} className="network" style={size} />
      <svg className="network-arcs" aria-hidden {...size}>
        {groupArcs(scene).map(({ group, colour, d }) => (
          <g key={group} fill="none" {...tooltip(`${group}. Click to merge it into one node.`)}>
            <path d={d} stroke={colour} strokeWidth={ARC_WIDTH} />
            <path
              d={d}
              strokeWidth={10}
              pointerEvents="stroke"
              cursor="pointer"
              onClick={() => props.onToggleGroup(group)}
            />
          </g>
        ))}
      </svg>
      {props.legend(placement)}
    </div>
  );
}
