import type { ReactElement } from "react";
import { percent } from "../../../charts/format";
import { check } from "../../../engine/analyses/data";
import { connectedness, rolling } from "../../../engine/analyses/spillovers";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { useBanks, type Banks } from "../../../shell/use-banks";
import type { MethodNote } from "../../../shell/view/exhibits";
import { FigureRow } from "../../../shell/view/Figure";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useAnalysis } from "../../../study/use-analysis";
import { ElasticNetOffer } from "../../volatility/connectedness/ElasticNetOffer";
import { SPILLOVER_METHOD } from "../../volatility/connectedness/method";
import { PLAIN_RUN, type Connectedness } from "../../volatility/connectedness/period-runs";
import { Briefing } from "./Briefing";
import { DataWarnings } from "./DataWarnings";
import { GroupFlows } from "./GroupFlows";
import { LargestChanges } from "./LargestChanges";
import { Level } from "./Level";
import { MainRoles } from "./MainRoles";
import "./overview.css";
import { groupFlows } from "./readings";

const METHOD: MethodNote = {
  ...SPILLOVER_METHOD,
  steps: [
    "The briefing reads the Spillovers and Over time views, with the settings that they have. The level is that of the last window in the chosen period. A recent change compares it with the last window that shares no date with it, and is unusual if it lies outside the middle 90% of all such changes.",
    ...SPILLOVER_METHOD.steps,
  ],
};

function finding({ series, total, net, noiseFloor, start, end }: Connectedness, banks: Banks): string {
  const years =
    start.slice(0, 4) === end.slice(0, 4) ? `In ${end.slice(0, 4)}` : `From ${start.slice(0, 4)} to ${end.slice(0, 4)}`;
  const floor = noiseFloor ? `, where chance would give ${percent(0)(noiseFloor.mean)}` : "";
  return (
    `${years}, ${percent(0)(total)} of the surprises in a bank's volatility came from other banks${floor}; ` +
    `${banks.name(series[descendingOrder(net)[0]])} was the largest net source among ${series.length} banks.`
  );
}

export default function OverviewView(): ReactElement {
  const table = useAnalysis(connectedness, PLAIN_RUN);
  const history = useAnalysis(rolling);
  const checked = useAnalysis(check);
  const banks = useBanks();
  const flows = table.result?.groups ? groupFlows(table.result.groups) : [];
  const hasHistory = history.status === "running" || history.result?.total.some(Number.isFinite);
  return (
    <ViewPage job={table} finding={(result) => finding(result, banks)} method={METHOD}>
      <Briefing table={table} history={history} check={checked} />
      <ElasticNetOffer jobs={[table, history]} />
      <Level job={history} />
      <FigureRow>
        <MainRoles job={table} mayResample={table.status === "done" && history.status !== "running"} />
        {hasHistory && <LargestChanges job={history} />}
      </FigureRow>
      {flows.some(({ source, receiver }) => source !== receiver) && <GroupFlows job={table} flows={flows} />}
      {Boolean(checked.result?.flags.length) && <DataWarnings job={checked} />}
    </ViewPage>
  );
}
