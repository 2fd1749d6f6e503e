import type { ReactElement, ReactNode } from "react";
import { usePalette } from "../../../charts/colours";
import { highlightStore } from "../../../charts/highlight";
import type { NetworkLayout, NetworkNode } from "../../../charts/network/graph";
import { Network } from "../../../charts/network/Network";
import { counted } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, periodCaption, sampleNotes } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { benchmarkCaption, type Granger } from "./captions";
import type { ExplainedLink, GraphKind } from "./graphs";

interface Props {
  kind: GraphKind;
  job: Job<Granger>;
  /** Fixes the layout and the line widths while `job` moves through periods or dates. */
  anchor?: Granger;
  layout: NetworkLayout;
  /** Only this many of the strongest links are drawn, and all of a picked bank's. */
  mostLinks: number;
  /** Given to the first network, which also says who was left out of both. */
  controls?: ReactNode;
}

function cutNotes(links: number, mostLinks: number): string[] {
  if (!(links > mostLinks)) return [];
  return [
    `Only the ${mostLinks} strongest of ${counted(links, "link")} are drawn, and all of a picked bank's; the core, the statistics and the data count every one.`,
  ];
}

export function GraphFigure({ kind, job, anchor = job.result, layout, mostLinks, controls }: Props): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  const picked = highlightStore((state) => state.picked);
  const { name, directed, graphOf } = kind;
  const anchorLinks = anchor ? kind.links(anchor, banks) : [];

  const linksOf = (result: Granger): ExplainedLink[] =>
    kind
      .links(result, banks)
      .filter(({ source, target }, rank) => rank < mostLinks || source === picked || target === picked);
  const nodesOf = (result: Granger): NetworkNode[] => {
    const { inDegree, outDegree, inCore } = graphOf(result).network;
    const known = new Set([...result.series, ...result.leftOut.map(({ series }) => series)]);
    return banks.chosen
      .filter((ticker) => known.has(ticker))
      .map((ticker) => {
        const at = result.series.indexOf(ticker);
        const absent = !Number.isFinite(inDegree[at]);
        const ties = directed
          ? `leads ${counted(outDegree[at], "bank")} and follows ${inDegree[at]}`
          : `moves with ${counted(inDegree[at], "bank")}`;
        const role = absent ? "is not in this network" : `is in the ${inCore[at] ? "core" : "periphery"}: it ${ties}`;
        return {
          ...banks.item(ticker),
          group: banks.group(ticker),
          fill: inCore[at] ? palette.accent : palette.rule,
          size: (inDegree[at] + outDegree[at]) / (2 * (result.series.length - 1)),
          absent,
          description: `${banks.name(ticker)} ${role}`,
        };
      });
  };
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
          { label: "In words" },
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
      notes={(result) => [
        ...cutNotes(graphOf(result).network.links / (directed ? 1 : 2), mostLinks),
        kind.howToRead(result),
        "A node grows with its number of links. Point at a link, or show the data, to read it as a sentence.",
        ...(result.leftOut.length > 0 ? ["A faded bank is not in this sample."] : []),
        ...(controls ? sampleNotes(result, banks.name) : []),
      ]}
      controls={controls}
      height={780}
    >
      {(result) => (
        <Network
          label={`${name}, with its core and periphery`}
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
          legend={[
            { label: "Core", colour: palette.accent, mark: "dot" },
            { label: "Periphery", colour: palette.rule, mark: "dot" },
            ...banks.groupLegend(result.series, "ring"),
          ]}
          {...{ layout, directed }}
        />
      )}
    </Figure>
  );
}
