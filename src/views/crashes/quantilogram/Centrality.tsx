import type { ReactElement } from "react";
import { fixed, shareAsPercent, significant, whole } from "../../../charts/format";
import type { Table } from "../../../charts/table";
import { quantilogram } from "../../../engine/analyses/crashes";
import type { NetworkStatistics } from "../../../engine/graph/network-statistics";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import { useChoiceOption } from "../../../study/store";
import { useAnalysis, type Job } from "../../../study/use-analysis";
import { networkCaption, weightsCaption, type TailResult } from "./captions";
import { testedLeads, type Threshold } from "./links";

const COUNTED = { all: "All that pass the test", strong: "Those that reach the threshold" };

export function Centrality({ job, threshold }: { job: Job<TailResult>; threshold: Threshold }): ReactElement {
  const banks = useBanks();
  const [counted, setCounted] = useChoiceOption("quantilogram.centrality", COUNTED);
  const strong = counted === "strong";
  const needsOwnRun = strong && job.result?.threshold !== threshold.value;
  const cutJob = useAnalysis(quantilogram, needsOwnRun ? { threshold: threshold.value, placebo: 0, twins: 0 } : null);
  const isRanked = job.result !== undefined && testedLeads(job.result).length > 0;
  const graphOf = (result: TailResult): NetworkStatistics => (strong ? result.thresholdNetwork : result.network);
  const table = (result: TailResult): Table => {
    const { inDegree, outDegree, betweenness, eigenvector } = graphOf(result);
    const total = outDegree.map((out, bank) => out + inDegree[bank]);
    const order = isRanked
      ? descendingOrder(result.transmitted).sort((a, b) => total[b] - total[a])
      : banks.orderByGroup(result.series);
    const ofScore = (parts: number[], bank: number): number => parts[bank] / Math.abs(result.score);
    return {
      columns: [
        { label: "Bank" },
        ...["In", "Out", "Total"].map((label) => ({ label, format: whole, help: `${label} degree` })),
        { label: "Betweenness", format: fixed(1), help: "Shortest paths between others that run through it" },
        { label: "Eigenvector", format: fixed(2), help: "High if the banks before it are central; the largest is 1" },
        ...["Transmitted", "Received", "Net"].map((label) => ({ label, format: shareAsPercent(1) })),
      ],
      rows: order.map((bank) => [
        banks.name(result.series[bank]),
        ...[inDegree[bank], outDegree[bank], total[bank], betweenness[bank], eigenvector[bank]],
        ...[result.transmitted, result.received, result.net].map((parts) => ofScore(parts, bank)),
      ]),
      ids: order.map((bank) => result.series[bank]),
    };
  };
  return (
    <Figure
      title="Centrality in the crash network"
      job={needsOwnRun ? cutJob : job}
      caption={(result) =>
        captionOf(
          strong ? `Links of ${threshold.text} or more` : "All links",
          networkCaption(result),
          weightsCaption(result),
        )
      }
      table={table}
      notes={(result) => [
        isRanked
          ? "These describe the network, whose links the market alone also produces."
          : "No lead passes its test, so banks are not ranked.",
        `In and out count a bank's links; the last three columns are shares of the score, ${significant(result.score)}.`,
        ...(graphOf(result).eigenvector.some(Number.isNaN) ? ["Eigenvector centrality needs a loop of links."] : []),
      ]}
      controls={<Select label="Links counted" value={counted} options={COUNTED} onChange={setCounted} />}
      height={500}
    />
  );
}
