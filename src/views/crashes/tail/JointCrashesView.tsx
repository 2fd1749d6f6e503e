import { greatest } from "d3";
import type { ReactElement, ReactNode } from "react";
import { pValue, shareAsPercent } from "../../../charts/format";
import { tail } from "../../../engine/analyses/crashes";
import { bankField } from "../../../engine/data/bank-table";
import { mean } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { FigureRow } from "../../../shell/view/Figure";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useChoiceOption, useStudy } from "../../../study/store";
import { useAnalysis } from "../../../study/use-analysis";
import { crashInWords, isAboutJackknife, type CrashResult } from "./captions";
import { Checks } from "./Checks";
import { CrashMatrix } from "./CrashMatrix";
import { CrashSettings } from "./CrashSettings";
import { JOINT_CRASH_METHOD } from "./method";
import { OwnershipNetwork } from "./OwnershipNetwork";
import { PairDetail } from "./PairDetail";
import { isOwnershipPair } from "./pairs";
import { PairsByKind } from "./PairsByKind";
import { greaterDanger, RankSumTable } from "./RankSumTable";
import { RANGES, tabledPairs, ThresholdTable, type TabledKind } from "./ThresholdTable";
import { usePair } from "./use-pair";

const jointShare = (measure: number): string => shareAsPercent(1)(measure - 1);

function finding(result: CrashResult, banks: Banks): string {
  const { averages, rankSum, settings } = result;
  const measured = result.pairs.filter(({ either }) => either > 0);
  // The lower end of the interval keeps a pair with one crash from leading.
  const closest = greatest(measured, ({ interval }) => interval?.[0] ?? 1);
  if (!closest) return `No pair has a measure when a crash is ${crashInWords(settings)}; the note below says why.`;
  if (Number.isNaN(rankSum.p)) {
    const average = (key: "measure" | "chance"): string => jointShare(mean(measured.map((pair) => pair[key])));
    const leader =
      closest.both > 0
        ? `; the firmest tie is between ${banks.name(closest.a)} and ${banks.name(closest.b)}, at ${jointShare(closest.measure)}`
        : "";
    return `When either bank of a pair crashes, both do ${average("measure")} of the time on average, against ${average("chance")} by chance${leader}.`;
  }
  const danger = greaterDanger(result);
  return (
    `When a subsidiary or its parent crashes, both do ${jointShare(averages["parent-subsidiary"])} of the time, against ` +
    `${jointShare(averages["subsidiary-subsidiary"])} for two subsidiaries in one country: ` +
    `${danger ? `the ${danger} is the greater danger` : "too few pairs, or too close, to tell apart"} (rank-sum p-value ${pValue(rankSum.p)}).`
  );
}

export default function JointCrashesView(): ReactElement {
  const banks = useBanks();
  const table = useStudy((study) => study.banks);
  const job = useAnalysis(tail);
  const choice = usePair();
  const [range, setRange] = useChoiceOption("tail.range", RANGES);
  const { result } = job;
  const hasOwnership = result?.pairs.some(isOwnershipPair) ?? false;
  const knowsCountries = banks.chosen.some((ticker) => bankField(table, ticker, "country"));

  const rangeControl = <Select label="Range" options={RANGES} value={range} onChange={setRange} />;
  const tableOf = (kind: TabledKind): ReactNode =>
    result &&
    tabledPairs(result, kind).length > 0 && (
      <ThresholdTable {...{ job, kind, range, choice }} controls={rangeControl} />
    );
  // Without ownership, the notice says the same at more length.
  const warnings = (known: CrashResult): string[] =>
    known.warnings.filter(
      (warning) => !isAboutJackknife(warning) && (hasOwnership || !warning.includes("no rank-sum test")),
    );
  return (
    <ViewPage
      job={job}
      finding={(known) => finding(known, banks)}
      method={JOINT_CRASH_METHOD}
      settings={<CrashSettings />}
    >
      {result && !hasOwnership && (
        <p className="notice">
          To set parents against neighbours, open Banks in the top bar and give each subsidiary its parent, its country
          and, if it was bought during the sample, the date acquired. Or load a bank table with the columns ticker,
          country, parent and acquired.
        </p>
      )}
      <PairsByKind {...{ job, knowsCountries, warnings, choice }} />
      {hasOwnership && <RankSumTable job={job} />}
      {hasOwnership && (
        <FigureRow>
          {tableOf("parent-subsidiary")}
          {tableOf("subsidiary-subsidiary")}
        </FigureRow>
      )}
      {result && hasOwnership && <Checks shown={result} />}
      {hasOwnership && (
        <FigureRow>
          <OwnershipNetwork {...{ job, choice }} />
          {tableOf("market")}
        </FigureRow>
      )}
      {result?.pairs.some(({ either }) => either > 0) && <CrashMatrix {...{ job, choice }} />}
      {result && <PairDetail shown={result} choice={choice} />}
      {!hasOwnership && tableOf("market")}
    </ViewPage>
  );
}
