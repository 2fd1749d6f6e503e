import { memo, type ReactElement } from "react";
import { fixed } from "../../../charts/format";
import type { Rankings } from "../../../engine/analyses/judgement";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { counted, listInWords } from "../../../engine/words";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { useViewDates } from "../../../shell/use-dates";
import { ViewPage } from "../../../shell/view/ViewPage";
import type { Job } from "../../../study/use-analysis";
import { IndexCorrelations } from "./IndexCorrelations";
import { IndexLines } from "./IndexLines";
import { IndexStrips } from "./IndexStrips";
import { COMPARE_METHOD } from "./method";
import { MethodChoice } from "./MethodChoice";
import { MethodNotes } from "./MethodNotes";
import { Disagreements, RankCorrelations } from "./RankAgreement";
import { RanksByMethod } from "./RanksByMethod";
import { useIndices, useRankings, type Indices } from "./use-sources";
import { votingMethods } from "./wording";

const NAMED_BANKS = 3;

function finding(rankings: Rankings, banks: Banks): string {
  const { series, consensus, rankCorrelations, disagreements } = rankings;
  const voting = votingMethods(rankings);
  if (voting.length === 0) return "No method has ranked these banks; each one's column says why.";
  const order = descendingOrder(consensus.score).filter((bank) => Number.isFinite(consensus.score[bank]));
  const top = order
    .slice(0, Math.max(1, Math.min(NAMED_BANKS, order.length - 2)))
    .map((bank) => banks.name(series[bank]));
  const heads = `${listInWords(top)} ${top.length === 1 ? "heads" : "head"}`;
  if (voting.length === 1) return `${heads} the ranking by ${voting[0].name}, the only method with a result.`;
  const agreement = Number.isNaN(rankCorrelations.mean)
    ? ""
    : `, whose rankings correlate ${fixed(2)(rankCorrelations.mean)} on average where chance gives 0`;
  const dispute = disagreements.length > 0 ? `; they disagree most on ${banks.name(disagreements[0].series)}` : "";
  return `${heads} the consensus of ${counted(voting.length, "method")}${agreement}${dispute}.`;
}

// Each half is redrawn only when one of its own jobs moves.
const IndexFigures = memo(function IndexFigures({ job }: { job: Job<Indices> }): ReactElement {
  const dates = useViewDates("compare");
  return (
    <>
      <IndexLines job={job} dates={dates} />
      {job.result && <IndexStrips job={job} dates={dates} />}
      {job.result && <IndexCorrelations job={job} dates={dates} />}
    </>
  );
});

const RankingFigures = memo(function RankingFigures({ job }: { job: Job<Rankings> }): ReactElement {
  return (
    <>
      <RanksByMethod job={job} />
      {job.result && <RankCorrelations job={job} />}
      {job.result && <Disagreements job={job} />}
    </>
  );
});

export default function CompareView(): ReactElement {
  const indices = useIndices();
  const rankings = useRankings();
  const banks = useBanks();
  return (
    <ViewPage
      job={rankings}
      finding={(result) => finding(result, banks)}
      method={COMPARE_METHOD}
      settings={<MethodChoice />}
    >
      <IndexFigures job={indices} />
      <RankingFigures job={rankings} />
      <MethodNotes rankings={rankings} indices={indices} />
    </ViewPage>
  );
}
