import type { ReactElement } from "react";
import { check, type CheckResult } from "../../../engine/analyses/data";
import { briefing, watch, type Span } from "../../../engine/analyses/today";
import { dayFromIso } from "../../../engine/data/dates";
import { Select } from "../../../shell/controls/inputs";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { useStep } from "../../../shell/use-step";
import { FigureRow } from "../../../shell/view/Figure";
import { ViewPage } from "../../../shell/view/ViewPage";
import { forThePage } from "../../../shell/wording";
import { useChoiceOption, useStudy } from "../../../study/store";
import { useAnalysis } from "../../../study/use-analysis";
import { ElasticNetOffer } from "../../volatility/connectedness/ElasticNetOffer";
import { Level } from "./Level";
import { TODAY_METHOD } from "./method";
import "./overview.css";
import { Senders } from "./Senders";
import { levelSentence } from "./system-words";
import { ViewLink } from "./ViewLink";
import { watchFinding } from "./watch-words";
import { Watchlist } from "./Watchlist";

const SPANS: Record<Span, string> = { week: "A week", month: "A month", quarter: "A quarter" };
const MOST_FAULTS = 3;
const YEAR_DAYS = 366;

/** Likely faults in the year to `end`. Real crashes are not among the check's flags. */
function faultsOf(checked: CheckResult | undefined, end: string | undefined, banks: Banks): string[] {
  const isRecent = (date: string): boolean =>
    end !== undefined && date <= end && dayFromIso(end) - dayFromIso(date) <= YEAR_DAYS;
  const faults = (checked?.flags ?? []).flatMap(({ series, date, message }) =>
    series !== undefined && (!date || isRecent(date)) ? `${banks.name(series)} ${message}` : [],
  );
  const more = faults.length > MOST_FAULTS ? ` There are ${faults.length - MOST_FAULTS} more.` : "";
  return faults.length > 0 ? [`${faults.slice(0, MOST_FAULTS).join(" ")}${more} Check the prices under Data.`] : [];
}

export default function TodayView(): ReactElement {
  const list = useAnalysis(watch);
  // The first figure has the processor to itself.
  const afterList = list.result || list.status !== "running" ? {} : null;
  const system = useAnalysis(briefing, afterList);
  const checked = useAnalysis(check, afterList);
  const banks = useBanks();
  const { words } = useStep();
  const hasPrices = useStudy((study) => study.data.values !== "series");
  const [chosen, setSpan] = useChoiceOption("overview.span", SPANS);
  const isListed = hasPrices && !list.problem;
  const changes = (isListed ? list.result : system.result)?.changes ?? {};
  const spans = (Object.entries(SPANS) as [Span, string][]).filter(([key]) => changes[key]);
  const span = changes[chosen] ? chosen : (spans.at(0)?.[0] ?? chosen);
  const spanControl = spans.length > 0 && (
    <Select label="Changes over" value={span} options={spans} onChange={setSpan} />
  );
  const faults = faultsOf(checked.result, list.result?.date ?? system.result?.end, banks);
  const frame = { method: TODAY_METHOD, claimsOf: ["connectedness"] };
  const figures = (
    <>
      <FigureRow>
        <Level job={system} span={span} isHeadline={!isListed} faults={isListed ? [] : faults} />
        {!system.problem && !system.result?.withinNoise && <Senders job={system} span={span} />}
      </FigureRow>
      <ElasticNetOffer jobs={[system]} />
    </>
  );
  if (isListed) {
    const ownNotes = system.result?.notes?.filter((note) => !list.result?.notes?.includes(note)) ?? [];
    return (
      <ViewPage
        job={{ ...list, computations: [...list.computations, ...system.computations] }}
        finding={(result) => watchFinding(result, banks.name)}
        {...frame}
      >
        <Watchlist job={list} {...{ span, spanControl, faults }} />
        {figures}
        {ownNotes.length > 0 && <p className="hint">{words(forThePage(ownNotes.join(" ")))}</p>}
      </ViewPage>
    );
  }
  return (
    <ViewPage job={system} finding={levelSentence} {...frame}>
      {list.problem && list.problem.message !== system.problem?.message && (
        <p className="notice">
          {words(forThePage(list.problem.message))} <ViewLink view="data">See the data</ViewLink>
        </p>
      )}
      {spanControl && <div className="row">{spanControl}</div>}
      {figures}
    </ViewPage>
  );
}
