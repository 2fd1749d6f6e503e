import type { ReactElement } from "react";
import { fixed, whole } from "../../../charts/format";
import type { Item } from "../../../charts/highlight";
import { sdsvar, CAPS } from "../../../engine/analyses/states";
import { counted } from "../../../engine/words";
import { setSetting } from "../../../shell/controls/SettingsForm";
import { useBanks } from "../../../shell/use-banks";
import { useViewDates } from "../../../shell/use-dates";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useStudy } from "../../../study/store";
import { useAnalysis, useSettings, type Job } from "../../../study/use-analysis";
import type { StatesResult } from "./captions";
import { GrangerTable } from "./GrangerTable";
import { GroupTable } from "./GroupTable";
import { IndexLevels } from "./IndexLevels";
import { coefficientAt, LEVEL, rankedLinks } from "./links";
import { SDSVAR_METHOD } from "./method";
import { QuantileCurve } from "./QuantileCurve";
import { StagesCompared } from "./StagesCompared";
import { StateFlows } from "./StateFlows";
import { StateGap } from "./StateGap";
import { StateSettings } from "./StateSettings";
import { StateTables } from "./StateTables";
import { useIndices } from "./use-indices";
import { useLink } from "./use-link";
import { ValuesAtRisk } from "./ValuesAtRisk";

function finding(result: StatesResult, items: Item[]): string {
  const links = rankedLinks(result);
  if (links.length === 0) return "No spillover can be estimated from this sample; the note below says why.";
  const [strongest] = links;
  const [volatile, , tranquil] = result.states.map((state) => coefficientAt(state, strongest));
  const doubt = volatile.pValue >= LEVEL ? " (which could be chance)" : "";
  const lead =
    `The largest spillover in volatile markets runs from ${items[strongest.source].label} to ` +
    `${items[strongest.receiver].label}: ${fixed(3)(volatile.value)} points of value at risk for each point${doubt}, ` +
    `against ${fixed(3)(tranquil.value)} in tranquil ones`;
  const gaps = links.map((link) => coefficientAt(result.volatileLessTranquil, link));
  if (gaps.every(({ pValue }) => Number.isNaN(pValue))) return `${lead}.`;
  const expected = (links.length * LEVEL) / 2;
  const byChance = expected >= 0.25 ? `, where chance would give ${fixed(1)(expected)}` : "";
  const stronger = gaps.filter(({ low }) => low > 0).length;
  return `${lead}; ${stronger > 0 ? whole(stronger) : "none"} of the ${counted(links.length, "spillover")} ${stronger > 1 ? "are" : "is"} clearly stronger in bad times${byChance}.`;
}

/** The estimates come quickly, so they are shown while a long bootstrap waits for its go-ahead. */
function useEstimates(): Job<StatesResult> {
  const full = useAnalysis(sdsvar);
  const quick = useAnalysis(sdsvar, full.hold ? { replications: 0 } : null);
  if (!full.hold || quick.hold) return full;
  return quick.status === "done"
    ? { ...full, result: quick.result, stale: false }
    : { ...quick, result: quick.result ?? full.result, stale: quick.stale || !quick.result };
}

const SHORTEST_WINDOW = 20;

function Advice({ result }: { result?: StatesResult }): ReactElement {
  const { groupBy, splitBy } = useSettings(sdsvar);
  const { chosen } = useBanks();
  const hasCaps = useStudy((study) => study.data.caps !== undefined);
  const shorter = result?.dates.length === 0 ? 10 * Math.floor(result.observations / 40) : 0;
  return (
    <>
      {!groupBy && !splitBy && chosen.length > 4 && (
        <p className="notice">
          {`Each of the ${whole(chosen.length)} banks is its own index, but the method is meant for a few groups. Choose them under Groups in the settings. If none is listed, fill in a column under Banks in the top bar, or load a bank table or market caps. `}
          {hasCaps && (
            <button type="button" onClick={() => setSetting(sdsvar, "splitBy", CAPS)}>
              Split by market cap
            </button>
          )}
        </p>
      )}
      {shorter >= SHORTEST_WINDOW && (
        <p className="notice">
          This period is shorter than the mean window.{" "}
          <button type="button" onClick={() => setSetting(sdsvar, "meanWindow", shorter)}>
            {`Use a ${shorter}-day mean`}
          </button>
        </p>
      )}
    </>
  );
}

export default function MarketStatesView(): ReactElement {
  const indicesOf = useIndices();
  const dates = useViewDates("sdsvar");
  const choice = useLink();
  const job = useEstimates();
  const { result } = job;
  // Only the first figure asks whether to run a long bootstrap.
  const shown: Job<StatesResult> = job.hold && !job.stale ? { ...job, status: "done", hold: undefined } : job;
  const hasLinks = result !== undefined && rankedLinks(result).length > 0;
  return (
    <ViewPage
      job={job}
      finding={(known) => finding(known, indicesOf(known))}
      method={SDSVAR_METHOD}
      settings={<StateSettings />}
    >
      <Advice result={result} />
      <StateTables job={job} onPick={choice.show} />
      {hasLinks && (
        <>
          <StateFlows job={shown} />
          <StateGap job={shown} />
          <QuantileCurve states={result} choice={choice} />
          <StagesCompared states={result} />
        </>
      )}
      {result && <IndexLevels job={shown} dates={dates} />}
      {result && result.dates.length > 0 && <ValuesAtRisk job={shown} dates={dates} />}
      {result && <GroupTable job={shown} />}
      {hasLinks && <GrangerTable job={shown} />}
    </ViewPage>
  );
}
