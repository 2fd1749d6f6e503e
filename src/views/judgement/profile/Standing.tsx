import type { ReactElement } from "react";
import { fixed, signed, whole } from "../../../charts/format";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { setChoices } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import type { Ranked } from "../compare/use-sources";
import { rankFormat, useRankingCaption } from "../compare/wording";
import { levelOf, probabilityInWords } from "../../volatility/connectedness/doubt";
import type { Connectedness } from "../../volatility/connectedness/period-runs";
import { useResampled } from "../../volatility/connectedness/use-resampled";
import { placesOf } from "./places";
import { RankScale } from "./RankScale";

function spilloverDoubt({ series, intervals }: Connectedness, ticker: string): string[] {
  const bank = series.indexOf(ticker);
  if (!intervals || bank < 0) return [];
  const { low, high } = intervals.net[bank];
  const [transmits, leads] = [intervals.transmitterProbability, intervals.topFiveProbability].map((all) =>
    probabilityInWords(all[bank]),
  );
  return [
    `The ${levelOf(intervals)} interval of its net spillover is ${signed(1)(low)} to ${signed(1)(high)}. ` +
      `Its probability of being a net transmitter is ${transmits}, and of being in the top five ${leads}.`,
  ];
}

export function Standing({ job, bank }: { job: Job<Ranked>; bank: string }): ReactElement {
  const banks = useBanks();
  const caption = useRankingCaption();
  const options = banks.chosen.map((ticker): [string, string] => [ticker, banks.name(ticker)]);
  const places = job.result ? placesOf(job.result, bank) : [];
  const resampled = useResampled(job.status === "done");
  return (
    <>
      <Figure<Ranked>
        title={`${banks.name(bank)}: rank under every method`}
        job={job}
        caption={caption}
        table={() => ({
          columns: [
            { label: "Method" },
            { label: "Rank", format: rankFormat },
            { label: "Banks ranked", format: whole },
          ],
          rows: places.map(({ name, rank, count }) => [name, rank, count]),
        })}
        controls={<Select label="Bank" value={bank} options={options} onChange={(picked) => setChoices({ picked })} />}
        height={270}
      >
        {({ series }) => (
          <RankScale
            label={`The rank of ${banks.name(bank)} under each method`}
            count={series.length}
            rows={places.map(({ name, rank, count, problem }, at) => ({
              ...{ label: name, rank, problem, emphasised: at === 0 },
              text: `${rankFormat(rank)} of ${count}`,
            }))}
          />
        )}
      </Figure>
      {job.result && (
        <Figure<Ranked>
          title={`${banks.name(bank)}: value and role under every method`}
          job={job}
          caption={caption}
          table={() => ({
            columns: ["Method", "Value", "Median bank", "Role"].map((label) => ({ label })),
            rows: places.map(({ label, value, median, role }) => [label, value, median, role]),
          })}
          notes={({ consensus: { chance } }) => [
            `If every method ranked at random, nine in ten mean standings would lie from ${fixed(0)(chance.low)} to ${fixed(0)(chance.high)}.`,
            ...(resampled?.status === "done" && resampled.result ? spilloverDoubt(resampled.result, bank) : []),
          ]}
        />
      )}
    </>
  );
}
