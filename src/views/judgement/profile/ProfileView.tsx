import { memo, type ReactElement } from "react";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { useBanks, type Banks } from "../../../shell/use-banks";
import type { MethodNote } from "../../../shell/view/exhibits";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useStudy } from "../../../study/store";
import { COMPARE_METHOD } from "../compare/method";
import { MethodChoice } from "../compare/MethodChoice";
import { gathered, useRankings, useSource, type Ranked } from "../compare/use-sources";
import { rankFormat } from "../compare/wording";
import { BetweenPeriods } from "./BetweenPeriods";
import { ByYear } from "./ByYear";
import { Counterparts } from "./Counterparts";
import { OverTime } from "./OverTime";
import { placesOf } from "./places";
import { Standing } from "./Standing";

const METHOD: MethodNote = {
  steps: [
    ...COMPARE_METHOD.steps.slice(0, 3),
    "Until you pick a bank, here or by a click in any figure, this is the top net transmitter of volatility. For each year, and for two periods, every method is estimated afresh.",
  ],
  departures: [],
  sources: [],
};

/** The picked bank, or else the top net transmitter, which unlike the head of the consensus is known at once. */
function useProfiledBank(): string | undefined {
  const { chosen } = useBanks();
  const picked = useStudy((study) => study.choices.picked);
  const { result, status } = gathered([useSource("connectedness")], ({ connectedness }) => connectedness?.result);
  const leader = result?.series[descendingOrder(result.net)[0]];
  return (
    [picked, leader].find((ticker) => ticker && chosen.includes(ticker)) ??
    (status === "running" ? undefined : chosen[0])
  );
}

function finding(ranked: Ranked, bank: string, banks: Banks): string {
  const [consensus, ...methods] = placesOf(ranked, bank);
  const name = banks.name(bank);
  if (consensus.problem) return `${name} has no consensus rank in this period; its rows below say why.`;
  const ordered = methods.filter(({ problem }) => !problem).sort((a, b) => a.rank - b.rank);
  const [highest, lowest] = [ordered[0], ordered[ordered.length - 1]];
  const range =
    highest.rank === lowest.rank
      ? ", as under every method that ranks it"
      : `; its rank is highest under ${highest.name} (${rankFormat(highest.rank)}) and lowest under ${lowest.name} (${rankFormat(lowest.rank)})`;
  return `${name} is number ${rankFormat(consensus.rank)} of ${consensus.count} in the consensus${range}.`;
}

const Details = memo(function Details({ bank, ranked }: { bank: string; ranked: boolean }): ReactElement {
  return (
    <>
      <Counterparts bank={bank} />
      <ByYear bank={bank} mayRun={ranked} />
      <OverTime bank={bank} />
      <BetweenPeriods bank={bank} />
    </>
  );
});

export default function ProfileView(): ReactElement {
  const bank = useProfiledBank();
  const rankings = useRankings();
  const banks = useBanks();
  return (
    <ViewPage
      job={bank ? rankings : { ...rankings, result: undefined }}
      finding={(result) => finding(result, bank ?? "", banks)}
      method={METHOD}
      settings={<MethodChoice />}
    >
      {bank && <Standing job={rankings} bank={bank} />}
      {bank && <Details bank={bank} ranked={rankings.status !== "running"} />}
      {!bank && banks.chosen.length > 0 && <p aria-busy="true">Finding the top net transmitter…</p>}
      {banks.chosen.length === 0 && <p className="notice">No bank is chosen. Choose some under Banks.</p>}
    </ViewPage>
  );
}
