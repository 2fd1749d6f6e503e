import type { ReactElement } from "react";
import { fixed, significant } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import type { Table } from "../../../charts/table";
import { BANK_MEASURES, type Rankings } from "../../../engine/analyses/judgement";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { listInWords } from "../../../engine/words";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { forThePage } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { RankGrid, type RankColumn } from "./RankGrid";
import { inShownUnits, rankFormat, useRankingCaption, votingMethods } from "./wording";

function asTable({ series, methods, consensus }: Rankings, banks: Banks): Table {
  const order = descendingOrder(consensus.score);
  return {
    columns: [
      { label: "Bank" },
      { label: "Consensus rank", format: rankFormat },
      { label: "Mean standing", format: fixed(1) },
      ...methods.map(({ name, id }) => ({ label: name, format: rankFormat, help: BANK_MEASURES[id].meaning })),
    ],
    rows: order.map((bank) => [
      banks.name(series[bank]),
      consensus.rank[bank],
      consensus.score[bank],
      ...methods.map(({ ranks }) => ranks[bank]),
    ]),
    ids: order.map((bank) => series[bank]),
  };
}

function columnsOf(rankings: Rankings, order: number[], banks: Banks): RankColumn[] {
  const { series, methods, consensus } = rankings;
  const nameOf = (row: number): string => banks.name(series[order[row]]);
  const summary: RankColumn = {
    name: "Consensus",
    meaning: "The rank of the bank's mean standing",
    ranks: order.map((bank) => consensus.rank[bank]),
    describe: (row) =>
      Number.isNaN(consensus.score[order[row]])
        ? `Fewer than half of the methods rank ${nameOf(row)}`
        : `${nameOf(row)} has a mean standing of ${fixed(1)(consensus.score[order[row]])}`,
  };
  return [
    summary,
    ...methods.map((method): RankColumn => {
      const { label, values } = inShownUnits(method);
      const ranks = order.map((bank) => method.ranks[bank]);
      return {
        ...{ name: method.name, meaning: BANK_MEASURES[method.id].meaning, ranks },
        problem: method.problem && forThePage(method.problem),
        describe: (row) =>
          Number.isNaN(ranks[row])
            ? `${method.name} leaves out ${nameOf(row)}, which lacks the data for it`
            : `${nameOf(row)} ranks ${rankFormat(ranks[row])} of ${method.count}\n${label}: ${significant(values[order[row]])}`,
      };
    }),
  ];
}

function notesOn(rankings: Rankings): string[] {
  const { score, chance } = rankings.consensus;
  const known = score.filter(Number.isFinite);
  const chanceNote =
    `Random rankings would put one bank in twenty above a mean standing of ${fixed(0)(chance.high)}; ` +
    `here ${known.filter((value) => value > chance.high).length} of ${known.length} are. The methods share their data, so they are not independent votes.`;
  const voting = votingMethods(rankings);
  const bySize = voting.filter((method) => method.bySize).map(({ name }) => name);
  return [
    "Rank 1 is the highest value, and ties share their mean rank.",
    ...(voting.some(({ count }) => count < rankings.series.length)
      ? ["A dash: the bank lacks the data for that method."]
      : []),
    ...(bySize.length > 0
      ? [`${listInWords(bySize)} ${bySize.length === 1 ? "grows" : "grow"} with a bank's size.`]
      : []),
    ...(voting.length > 1 ? [chanceNote] : []),
  ];
}

export function RanksByMethod({ job }: { job: Job<Rankings> }): ReactElement {
  const banks = useBanks();
  return (
    <Figure<Rankings>
      title="Banks ranked by every method"
      job={job}
      caption={useRankingCaption()}
      table={(rankings) => asTable(rankings, banks)}
      notes={notesOn}
      height={660}
    >
      {(rankings) => {
        const order = descendingOrder(rankings.consensus.score);
        return (
          <>
            <RankGrid
              rows={order.map((bank) => banks.item(rankings.series[bank]))}
              columns={columnsOf(rankings, order, banks)}
            />
            <Legend entries={banks.groupLegend(rankings.series)} />
          </>
        );
      }}
    </Figure>
  );
}
