import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { fixed } from "../../../charts/format";
import { extentOf } from "../../../charts/marks";
import { Ranking } from "../../../charts/Ranking";
import { sdsvar } from "../../../engine/analyses/states";
import { Select } from "../../../shell/controls/inputs";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, forThePage } from "../../../shell/wording";
import { combineJobs } from "../../../study/jobs";
import { useChoiceOption } from "../../../study/store";
import { useAnalyses } from "../../../study/use-analysis";
import { regressionCaption, riskCaption, stateTitle, type StatesResult } from "./captions";
import { LINK_COLUMNS, linkBar, MOST_ROWS, definedLinks } from "./links";
import { statesTable } from "./StateTables";
import { useIndices } from "./use-indices";

const STAGES = [
  { title: "One stage", note: "Includes what hits both on the same day" },
  { title: "Two stages", note: "Only what the day before predicts" },
];
const STATES = { volatile: "Volatile", normal: "Normal", tranquil: "Tranquil" };

export function StagesCompared({ states }: { states: StatesResult }): ReactElement {
  const indicesOf = useIndices();
  const [stateName, setStateName] = useChoiceOption("sdsvar.state", STATES);
  const state = Object.keys(STATES).indexOf(stateName);
  // The stage that is shown is the view's own job, so it is not run twice.
  const jobs = useAnalyses(
    sdsvar,
    [1, 2].map((stages) =>
      stages === states.settings.stages && states.settings.replications > 0 ? {} : { ...states.settings, stages },
    ),
  );
  // While the groups change, one stage may be ready and the other still have the old ones.
  const current = (result: StatesResult | undefined): result is StatesResult =>
    result?.series.join() === states.series.join();
  const links = definedLinks(states, states.states[state]);
  return (
    <Figure
      title="One stage beside two"
      job={combineJobs(jobs)}
      controls={<Select label="State" options={STATES} value={stateName} onChange={setStateName} />}
      caption={() =>
        captionOf(stateTitle(state, states), riskCaption(states), regressionCaption(states.settings, false))
      }
      table={(results) => {
        const tables = results.filter(current).map((result) => ({ result, ...statesTable(result, indicesOf(result)) }));
        return {
          columns: [{ label: "Stages" }, ...(tables[0]?.columns ?? LINK_COLUMNS)],
          rows: tables.flatMap(({ result, rows }) => rows.map((row) => [result.settings.stages, ...row])),
        };
      }}
      warnings={() => jobs.flatMap(({ problem }) => (problem ? [forThePage(problem.message)] : []))}
      notes={() => [
        "A spillover that only one stage finds may be a shock that the groups share.",
        ...(links.length > MOST_ROWS ? [`The first ${MOST_ROWS} are drawn; the data has all.`] : []),
      ]}
      height={150}
    >
      {(results) => {
        const sides = results.map((result) =>
          current(result)
            ? links.slice(0, MOST_ROWS).map((link) => linkBar(indicesOf(result), result.states[state], link))
            : [],
        );
        const domain = extentOf([[0], ...sides.flat().map(({ value, interval = [] }) => [value, ...interval])]);
        return (
          <Panels minWidth={330}>
            {sides.map(
              (bars, side) =>
                bars.length > 0 && (
                  <Panel key={side} {...STAGES[side]}>
                    <Ranking
                      label={`Spillovers in ${STAGES[side].title.toLowerCase()}`}
                      axisLabel="Spillover, points for each point"
                      format={fixed(3)}
                      {...{ bars, domain }}
                    />
                  </Panel>
                ),
            )}
          </Panels>
        );
      }}
    </Figure>
  );
}
