import type { ReactElement, ReactNode } from "react";
import { usePalette } from "../../../charts/colours";
import type { LegendEntry } from "../../../charts/Legend";
import type { NetworkLayout, NetworkNode } from "../../../charts/network/graph";
import { Network } from "../../../charts/network/Network";
import { counted } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, periodCaption } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { benchmarkCaption, type Granger } from "./captions";
import type { ExplainedLink, GraphKind } from "./graphs";

interface Props {
  kind: GraphKind;
  job: Job<Granger>;
  /** Fixes the layout and the line widths while `job` moves through periods or dates. */
  anchor?: Granger;
  layout: NetworkLayout;
  /** Draws only the links that a claim is behind. */
  onlyShown?: boolean;
  controls?: ReactNode;
}

export function GraphFigure({ kind, job, anchor = job.result, layout, onlyShown, controls }: Props): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  const { name, directed, graphOf } = kind;
  const anchorLinks = anchor ? kind.links(anchor, banks) : [];

  const linksOf = (result: Granger): ExplainedLink[] =>
    kind
      .links(result, banks)
      .filter(({ isShown }) => isShown || !onlyShown)
      .map((link) => (link.isShown ? { ...link, colour: palette.warm } : link));
  const markedColour = directed ? palette.warm : palette.accent;
  const nodesOf = (result: Granger): NetworkNode[] => {
    const { inDegree, outDegree } = graphOf(result).network;
    const known = new Set([...result.series, ...result.leftOut.map(({ series }) => series)]);
    const marked = kind.marked(result);
    return banks.chosen
      .filter((ticker) => known.has(ticker))
      .map((ticker) => {
        const at = result.series.indexOf(ticker);
        const absent = !Number.isFinite(inDegree[at]);
        return {
          ...banks.item(ticker),
          group: banks.group(ticker),
          fill: marked.includes(ticker) ? markedColour : palette.rule,
          size: (inDegree[at] + outDegree[at]) / (2 * (result.series.length - 1)),
          values: { inDegree: inDegree[at], outDegree: outDegree[at] },
          absent,
          description: `${banks.name(ticker)} ${absent ? "is not in this sample" : kind.role(result, at)}`,
        };
      });
  };
  const legendOf = (result: Granger): LegendEntry[] => [
    ...(kind.marked(result).length > 0
      ? kind.markings.map((label, at): LegendEntry => ({
          label,
          colour: [markedColour, palette.rule][at],
          mark: "dot",
        }))
      : []),
    ...banks.groupLegend(result.series, "ring"),
  ];
  return (
    <Figure
      title={name}
      job={job}
      caption={(result) =>
        captionOf(periodCaption(result), benchmarkCaption(result.settings, banks), kind.caption(result, banks))
      }
      table={(result) => ({
        columns: [
          ...(directed ? ["Source", "Receiver"] : ["Bank", "Other bank"]).map((label) => ({ label })),
          ...kind.columns,
          { label: "In words", detail: true },
        ],
        rows: kind
          .links(result, banks)
          .map(({ source, target, cells, description }) => [
            banks.name(source),
            banks.name(target),
            ...cells,
            description,
          ]),
      })}
      warnings={(result) => graphOf(result).warnings.filter((warning) => !/undefined/.test(warning))}
      notes={(result) => [kind.howToRead(result)]}
      empty={kind.empty}
      controls={controls}
      height={780}
    >
      {(result) =>
        // While windows play, a graph without links keeps its place.
        (graphOf(result).network.links > 0 || (directed && result.testedPairs > 0)) && (
          <Network
            label={name}
            nodes={nodesOf(result)}
            links={linksOf(result)}
            possibleLinks={(result.series.length * (result.series.length - 1)) / (directed ? 1 : 2)}
            layoutLinks={anchorLinks}
            heaviest={
              anchor && anchorLinks.length > 0
                ? kind.widest(anchorLinks[0].weight, result.observations / anchor.observations)
                : undefined
            }
            weightFormat={kind.weightFormat}
            legend={legendOf(result)}
            sizeFormat={(size) => counted(Math.round(size * (result.series.length - 1) * (directed ? 2 : 1)), "link")}
            {...{ layout, directed }}
          />
        )
      }
    </Figure>
  );
}
