import type { ReactElement } from "react";
import { percent } from "../../charts/format";
import { extentOf } from "../../charts/marks";
import connectedness from "../../engine/analyses/connectedness";
import { netPairwise } from "../../engine/analyses/connectedness/spillovers";
import { descendingOrder } from "../../engine/numerics/statistics";
import { SettingsForm } from "../../shell/controls/SettingsForm";
import { useBanks, type Banks } from "../../shell/use-banks";
import { FigureRow } from "../../shell/view/Figure";
import { ViewPage } from "../../shell/view/ViewPage";
import { GroupTable } from "./GroupTable";
import { LagCriteriaTable } from "./LagCriteriaTable";
import { SPILLOVER_METHOD } from "./method";
import { NetPairwise } from "./NetPairwise";
import { NetRanking } from "./NetRanking";
import { usePeriodRuns, type Connectedness } from "./period-runs";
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

export default function SpilloversView(): ReactElement {
  const runs = usePeriodRuns();
  const banks = useBanks();
  const job = runs.active;
  const results = runs.job.result?.map(({ result }) => result) ?? [];
  const tables = results.map(({ table }) => table);
  const settings = <SettingsForm analysis={connectedness} first={["lags", "horizon", "decomposition", "transform"]} />;
  return (
    <ViewPage job={job} finding={(result) => finding(result, banks)} method={SPILLOVER_METHOD} settings={settings}>
      <SpilloverTableFigure title="Spillover table" job={job} limit={offDiagonalLimit(tables)} />
      {!job.problem && (
        <>
          <NetPairwise job={job} limit={offDiagonalLimit(tables.map(netPairwise))} />
          <FigureRow>
            <NetRanking job={job} domain={extentOf(results.map(({ net }) => net))} />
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
