import type { ReactElement } from "react";
import { numberFormat } from "../../charts/format";
import type { Table } from "../../charts/table";
import type { Shape } from "../../engine/analyses/granger/random-graphs";
import { useBanks } from "../../shell/use-banks";
import { Figure } from "../../shell/view/Figure";
import { captionOf, forThePage, transformInWords } from "../../shell/wording";
import type { Job } from "../../study/use-analysis";
import { benchmarkCaption, type Granger } from "./captions";
import type { GraphKind } from "./graphs";
import type { Named } from "./period-runs";

type Row = [label: string, read: (shape: Shape, banks: number) => number];

const DIRECTED_ASSORTATIVITY: Row[] = [
  ["Assortativity, out to in", ({ assortativity }) => assortativity.excess],
  ["Assortativity, in-degree", ({ assortativity }) => assortativity.in],
  ["Assortativity, out-degree", ({ assortativity }) => assortativity.out],
];

function shapeRows(directed: boolean): Row[] {
  return [
    ["Median degree", ({ medianDegree }) => medianDegree],
    ...(directed ? DIRECTED_ASSORTATIVITY : []),
    ["Assortativity, total degree", ({ assortativity }) => assortativity.total],
    ["Clustering", ({ clustering }) => clustering],
    ["Intermediaries, %", ({ intermediaryShare }) => 100 * intermediaryShare],
    ["Longest path", ({ maxPath }) => maxPath],
    ["Top centrality, % of all", ({ maxEigenvectorShare }) => 100 * maxEigenvectorShare],
    ["Core, banks", ({ coreSize }) => coreSize],
    ["Core, % of banks", ({ coreSize }, banks) => (100 * coreSize) / banks],
  ];
}

/** The rows have units of their own, so counts stay whole and the rest get digits by their size. */
const mixed = (value: number): string =>
  numberFormat(Number.isInteger(value) ? ",d" : Math.abs(value) < 1 ? ".2f" : ".1f")(value);

function asTable(runs: Named<Granger>[], { graphOf, directed }: GraphKind): Table {
  const pairs = (label: string, read: (result: Granger) => (number | string)[]): (number | string)[] => [
    label,
    ...runs.flatMap(({ result }) => read(result)),
  ];
  return {
    columns: [
      { label: "Statistic" },
      ...runs.flatMap(({ name }) => [
        { label: name, format: mixed },
        { label: "by chance", format: mixed, help: `What chance would give in ${name}` },
      ]),
    ],
    rows: [
      pairs("Banks", ({ series }) => [series.length, ""]),
      pairs("Density, %", (result) => [
        100 * graphOf(result).network.density,
        directed ? 100 * result.chanceDensity : "",
      ]),
      pairs("Average degree", (result) => [
        graphOf(result).network.averageDegree,
        directed ? 2 * (result.series.length - 1) * result.chanceDensity : "",
      ]),
      ...shapeRows(directed).map(([label, read]) =>
        pairs(label, (result) => {
          const { network, randomNetwork } = graphOf(result);
          return [network, randomNetwork].map((shape) => (shape ? read(shape, result.series.length) : NaN));
        }),
      ),
    ],
  };
}

const DIRECTED_NOTES = [
  "Chance is unrelated banks for density and average degree, and below them a network with as many links placed at random. A longer period finds more links, so compare periods of like length.",
  "Degree counts links in and out. Assortativity is negative when well-linked banks attach to poorly linked ones. Clustering is the share of a bank's pairs of partners that are linked themselves. An intermediary has links both in and out.",
];
const UNDIRECTED_NOTES = [
  "Chance is a network with as many links placed at random. A link counts once each way, so degree is twice a bank's partners, and every linked bank is an intermediary.",
];

interface Props {
  kind: GraphKind;
  job: Job<Named<Granger>[]>;
  absences: string[];
}

export function StatisticsTable({ kind, job, absences }: Props): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title={`${kind.name} statistics by period`}
      job={job}
      caption={([{ result }]) =>
        captionOf(
          kind.caption(result, banks),
          transformInWords(result.transform),
          benchmarkCaption(result.settings, banks),
        )
      }
      table={(runs) => asTable(runs, kind)}
      notes={(runs) => [
        ...(kind.directed ? DIRECTED_NOTES : UNDIRECTED_NOTES),
        ...runs.flatMap(({ name, result }) =>
          kind.graphOf(result).warnings.map((warning) => `${name}: ${forThePage(warning)}`),
        ),
        ...absences.map(forThePage),
      ]}
    />
  );
}
