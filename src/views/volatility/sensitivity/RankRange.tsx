import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, whole } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { Ranking, type Bar } from "../../../charts/Ranking";
import { indices } from "../../../engine/numerics/statistics";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { FACTOR_NAMES, gridCaption, type Sensitivity } from "./captions";

const inOwnOrder = ({ own }: Sensitivity): number[] =>
  indices(own.rank.length).sort((a, b) => own.rank[a] - own.rank[b]);
const transmitterShare = ({ runs }: Sensitivity, bank: number): number =>
  runs.filter(({ net }) => net[bank] > 0).length / runs.length;

export function RankRange({ job }: { job: Job<Sensitivity> }): ReactElement {
  const banks = useBanks();
  const { warm, cool, noise } = usePalette();
  const barOf = (result: Sensitivity, bank: number): Bar => {
    const { low, high, mattersMost } = result.ranks[bank];
    const share = transmitterShare(result, bank);
    const ticker = result.series[bank];
    return {
      ...banks.item(ticker),
      value: result.own.rank[bank],
      interval: [low, high],
      fill: share === 1 ? warm : share === 0 ? cool : noise,
      note: mattersMost ?? undefined,
      description:
        `${banks.name(ticker)} ranks ${low === high ? `${low} in every run` : `from ${low} to ${high}`}, ` +
        `and is a net transmitter in ${whole(100 * share)}% of them`,
    };
  };
  return (
    <Figure
      title="Range of each bank's rank"
      job={job}
      caption={gridCaption}
      notes={() => [
        "A dot is the rank under the study's own settings, and whiskers reach the best and worst in any run. The last column names the setting that moves the bank most.",
      ]}
      table={(result) => ({
        columns: [
          { label: "Bank" },
          ...["Study's rank", "Best", "Worst"].map((label) => ({ label, format: whole })),
          ...["Median", "Net transmitter, % of runs"].map((label) => ({ label, format: fixed(1) })),
          { label: "Moved most by" },
        ],
        rows: inOwnOrder(result).map((bank) => {
          const { low, median, high, mattersMost } = result.ranks[bank];
          return [
            ...[banks.name(result.series[bank]), result.own.rank[bank], low, high, median],
            ...[100 * transmitterShare(result, bank), mattersMost ? FACTOR_NAMES[mattersMost] : "Nothing"],
          ];
        }),
        ids: inOwnOrder(result).map((bank) => result.series[bank]),
      })}
      height={600}
    >
      {(result) => (
        <>
          <Ranking
            label="The best and worst rank of each bank"
            bars={inOwnOrder(result).map((bank) => barOf(result, bank))}
            format={whole}
            tickFormat={(rank) => (Number.isInteger(rank) ? whole(rank) : "")}
            axisLabel="Rank by net spillover; 1 is the top transmitter"
            domain={[0.5, result.series.length + 0.5]}
            dots
          />
          <Legend
            entries={[
              { label: "Transmitter in every run", colour: warm, mark: "dot" },
              { label: "Receiver in every run", colour: cool, mark: "dot" },
              { label: "Role depends on the settings", colour: noise, mark: "dot" },
              ...banks.groupLegend(result.series),
            ]}
          />
        </>
      )}
    </Figure>
  );
}
