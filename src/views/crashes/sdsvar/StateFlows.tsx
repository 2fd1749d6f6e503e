import type { ReactElement } from "react";
import { Measured, Panel, Panels } from "../../../charts/Canvas";
import { largestMagnitude, usePalette } from "../../../charts/colours";
import { significant, whole } from "../../../charts/format";
import { Legend, type LegendEntry } from "../../../charts/Legend";
import type { State } from "../../../engine/analyses/states";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { STATE_NAMES, statesCaption, stateTitle, type StatesResult } from "./captions";
import { FlowDiagram, type Flow } from "./FlowDiagram";
import { allLinks, coefficientAt, LEVEL, linkInWords, definedLinks, type Link } from "./links";
import { statesTable } from "./StateTables";
import { useIndices } from "./use-indices";

const MOST_FLOWS = 30;
const THICKEST_STACK = 30;

const sizeOf = (state: State, link: Link): number => Math.abs(coefficientAt(state, link).value);

/** The most that leaves or reaches one index. */
function largestStack(state: State, links: Link[]): number {
  const totals = new Map<string, number>();
  for (const link of links) {
    for (const end of [`from ${link.source}`, `to ${link.receiver}`]) {
      totals.set(end, (totals.get(end) ?? 0) + sizeOf(state, link));
    }
  }
  return largestMagnitude(totals.values());
}

function Diagrams({ result }: { result: StatesResult }): ReactElement {
  const items = useIndices()(result);
  const { warm, cool, noise, muted } = usePalette();
  const shown = result.states.map((state) =>
    definedLinks(result, state)
      .sort((a, b) => sizeOf(state, b) - sizeOf(state, a))
      .slice(0, MOST_FLOWS),
  );
  const pitch = Math.max(14, Math.min(64, 360 / items.length));
  const largest = largestMagnitude(result.states.map((state, at) => largestStack(state, shown[at])));
  const pixelsPerPoint = Math.min(THICKEST_STACK, 0.8 * pitch) / (largest || 1);
  const flowsOf = (state: State, links: Link[]): Flow[] =>
    links
      .map((link) => {
        const { value, pValue } = coefficientAt(state, link);
        return {
          ...link,
          thickness: pixelsPerPoint * Math.abs(value),
          colour: pValue >= LEVEL ? noise : value > 0 ? warm : cool,
          description: linkInWords(items, state, link),
        };
      })
      .sort((a, b) => Number(b.colour === noise) - Number(a.colour === noise));
  const widths = [2, 10].map((pixels): LegendEntry => {
    const value = Number((pixels / pixelsPerPoint).toPrecision(1));
    return { label: `A spillover of ${significant(value)}`, colour: muted, mark: "line", size: value * pixelsPerPoint };
  });
  return (
    <>
      <Panels minWidth={290}>
        {result.states.map((state, at) => (
          <Panel
            key={at}
            title={stateTitle(at, result)}
            note={`${whole(shown[at].length)} of ${whole(allLinks(result).length)} links shown${definedLinks(result, state).length > MOST_FLOWS ? ": the largest" : ""}`}
          >
            <Measured>
              {(width) => (
                <FlowDiagram
                  label={`Flows in the ${STATE_NAMES[at].toLowerCase()} state`}
                  {...{ width, items, pitch }}
                  flows={flowsOf(state, shown[at])}
                />
              )}
            </Measured>
          </Panel>
        ))}
      </Panels>
      <Legend
        entries={[
          { label: "Risks move together", colour: warm, mark: "arrow" },
          { label: "They move apart", colour: cool, mark: "arrow" },
          { label: "Its interval holds zero", colour: noise, mark: "arrow" },
          ...widths,
        ]}
      />
    </>
  );
}

export function StateFlows({ job }: { job: Job<StatesResult> }): ReactElement {
  const indicesOf = useIndices();
  return (
    <Figure
      title="Flows between the groups"
      job={job}
      caption={statesCaption}
      table={(result) => statesTable(result, indicesOf(result))}
    >
      {(result) => <Diagrams result={result} />}
    </Figure>
  );
}
