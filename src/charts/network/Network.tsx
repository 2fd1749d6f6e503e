import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { Measured } from "../Canvas";
import { largestMagnitude, usePalette } from "../colours";
import { svgTwins } from "../drawings";
import { whole, type Format } from "../format";
import { useMarked } from "../highlight";
import { Legend, type LegendEntry } from "../Legend";
import { linkWidth, type NetworkLayout, type NetworkLink, type NetworkNode } from "./graph";
import { placeNodes } from "./placement";
import type { Renderer } from "./renderer";
import { sceneAsSvg, type Scene } from "./scene";

export interface NetworkProps {
  label: string;
  nodes: NetworkNode[];
  /** Those to show. */
  links: NetworkLink[];
  /** For "n of m links shown". */
  possibleLinks: number;
  layout: NetworkLayout;
  /**
   * What the force layout is computed from. Keep these and the nodes the same across thresholds, dates and
   * panels, and the nodes stay in place.
   */
  layoutLinks: NetworkLink[];
  /** The weight of the widest line. Hold it still across dates and panels too. */
  heaviest?: number;
  directed?: boolean;
  /** Explains line widths in real units, as `weightFormat(weight)`. */
  weightFormat?: Format;
  /** Explains node sizes in real units, as `sizeFormat(size)`. */
  sizeFormat?: Format;
  /** Further entries, for nodes. */
  legend?: LegendEntry[];
  onPickLink?(link: NetworkLink): void;
}

/** More could not be told apart, and would make the page slow. */
const MOST_LINKS = 900;

function Drawing({
  width,
  props,
  links,
  heaviest,
}: {
  width: number;
  props: NetworkProps;
  links: NetworkLink[];
  heaviest: number;
}): ReactElement {
  const { nodes, layout, layoutLinks, directed = true } = props;
  const palette = usePalette();
  const marked = useMarked();
  const box = useRef<HTMLDivElement>(null);
  const onPickLink = useRef(props.onPickLink);
  onPickLink.current = props.onPickLink;
  const [renderer, setRenderer] = useState<Renderer>();

  const shape = JSON.stringify([
    nodes.map(({ id, label, short, group }) => ({ id, label, short, group })),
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

  useEffect(() => {
    let created: Renderer | undefined;
    let wanted = true;
    void import("./renderer").then(({ createRenderer }) => {
      if (!wanted || !box.current) return;
      created = createRenderer(box.current, (link) => onPickLink.current?.(link));
      setRenderer(created);
    });
    return () => {
      wanted = false;
      created?.destroy();
    };
  }, []);
  useEffect(() => {
    const graph = { nodes, links: props.links, directed, places: placement.places };
    if (box.current) svgTwins.set(box.current, { svg: () => sceneAsSvg(scene), graph });
  });
  useEffect(() => renderer?.draw(scene), [renderer, scene]);

  return (
    <div
      ref={box}
      data-chart
      role="img"
      aria-label={props.label}
      className="network"
      style={{ width, height: placement.height }}
    />
  );
}

/** A graph drawn by Cytoscape. Pointing at or picking a node, here or in any figure, shows its neighbourhood. */
export function Network(props: NetworkProps): ReactElement {
  const { muted } = usePalette();
  const { weightFormat, directed = true, legend = [] } = props;
  const links = useMemo(
    () =>
      props.links
        .toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
        .slice(0, MOST_LINKS)
        .reverse(),
    [props.links],
  );
  const heaviest = props.heaviest ?? largestMagnitude(links.map(({ weight }) => weight));
  const samples =
    weightFormat && heaviest > 0 ? [0.25, 0.5, 1].map((share) => Number((share * heaviest).toPrecision(2))) : [];
  const widths = samples.map((weight): LegendEntry => ({
    label: weightFormat?.(weight) ?? "",
    colour: muted,
    mark: directed ? "arrow" : "line",
    size: linkWidth(weight, heaviest),
  }));
  const count = `${whole(links.length)} of ${whole(props.possibleLinks)}`;
  const cut = props.links.length > links.length ? `: the strongest of the ${whole(props.links.length)} that pass` : "";
  return (
    <>
      <p className="panel-note" data-chart-text data-network>
        {links.length > 0 && links.every(({ dashed }) => dashed)
          ? `The nearest ${count} pairs shown`
          : `${count} links shown${cut}`}
      </p>
      <Measured>{(width) => <Drawing width={width} props={props} links={links} heaviest={heaviest} />}</Measured>
      <Legend entries={[...widths, ...legend]} />
    </>
  );
}
