import type { ReactElement } from "react";
import { percent } from "../../../charts/format";
import { connectedness, netPairwise } from "../../../engine/analyses/spillovers";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { fieldInfo } from "../../../engine/settings/fields";
import { TextField } from "../../../shell/controls/inputs";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { FigureRow } from "../../../shell/view/Figure";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useSettings } from "../../../study/use-analysis";
import { AcrossQuantiles } from "./AcrossQuantiles";
import { ElasticNetOffer } from "./ElasticNetOffer";
import { FrequencyBands } from "./FrequencyBands";
import { GroupTable } from "./GroupTable";
import { LagCriteriaTable } from "./LagCriteriaTable";
import { SPILLOVER_METHOD } from "./method";
import { ModelForm } from "./ModelForm";
import { NetPairwise } from "./NetPairwise";
import { NetRanking } from "./NetRanking";
import { usePeriodRuns, useReplications, type Connectedness } from "./period-runs";
import { PeriodsCompared } from "./PeriodsCompared";
import { offDiagonalLimit, SpilloverTableFigure } from "./SpilloverTableFigure";
import { TotalAgainstNoise } from "./TotalAgainstNoise";

function finding({ total, noiseFloor, series, net }: Connectedness, banks: Banks): string {
  const ranked = descendingOrder(net).map((bank) => banks.name(series[bank]));
  const floor = noiseFloor ? `, against ${percent(1)(noiseFloor.mean)} for unrelated banks` : "";
  return (
    `On average ${percent(2)(total)} of a bank's forecast-error variance comes from other banks${floor}; ` +
    `${ranked[0]} is the top net transmitter and ${ranked.at(-1)} the top net receiver.`
  );
}

function Replications(): ReactElement {
  const [count, setCount] = useReplications();
  const schema = connectedness.fields.bootstrap;
  const { label, help, expects } = fieldInfo(schema);
  const commit = (text: string): string | undefined => {
    const parsed = schema.safeParse(text.trim() || undefined);
    if (!parsed.success) return `Must be ${expects}.`;
    setCount(parsed.data);
  };
  return <TextField {...{ label, help }} value={String(count)} onCommit={commit} />;
}

export default function SpilloversView(): ReactElement {
  const runs = usePeriodRuns();
  const banks = useBanks();
  const job = runs.active;
  const results = runs.job.result?.map(({ result }) => result) ?? [];
  const tables = results.map(({ table }) => table);
  const { estimator, bands = [] } = useSettings(connectedness);
  const settings = (
    <ModelForm
      analysis={connectedness}
      first={["lags", "horizon", "decomposition", "transform"]}
      hide={["bootstrap", "quantiles"]}
      withBands
    >
      <Replications />
    </ModelForm>
  );
  return (
    <ViewPage job={job} finding={(result) => finding(result, banks)} method={SPILLOVER_METHOD} settings={settings}>
      <ElasticNetOffer jobs={runs.jobs} />
      <SpilloverTableFigure title="Spillover table" job={job} limit={offDiagonalLimit(tables)} />
      {!job.problem && (
        <>
          {estimator === "quantile" && <AcrossQuantiles />}
          {bands.length > 0 && <FrequencyBands job={job} />}
          <NetPairwise job={job} limit={offDiagonalLimit(tables.map(netPairwise))} />
          <FigureRow>
            <NetRanking job={job} resampled={runs.resampled} others={results} />
            <div className="figures">
              <GroupTable job={job} />
              <TotalAgainstNoise runs={runs} />
            </div>
          </FigureRow>
        </>
      )}
      {!runs.job.problem && <PeriodsCompared runs={runs} />}
      {!job.problem && <LagCriteriaTable job={job} />}
    </ViewPage>
  );
}
