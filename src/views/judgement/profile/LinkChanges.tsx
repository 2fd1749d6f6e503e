import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { fixed, percent, signed } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { extentOf } from "../../../charts/marks";
import { Ranking } from "../../../charts/Ranking";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { forThePage } from "../../../shell/wording";
import { combineJobs } from "../../../study/jobs";
import { gathered, useSource } from "../compare/use-sources";
import { counterparts, LINK_METHODS, whyAbsent, type Direction, type Links } from "./links";
import type { TwoPeriods } from "./use-two-periods";

const MOST_BANKS = 6;
const TITLES: Record<Direction, string> = { sent: "In what it sends to", received: "In what it receives from" };
const SIDES = Object.keys(TITLES) as Direction[];

interface LinkChange {
  series: string;
  before: number;
  after: number;
  change: number;
}

/** Largest first, for the banks that are in both periods. */
function linkChanges(first: Links, second: Links, bank: string, direction: Direction): LinkChange[] {
  const earlier = new Map(counterparts(first, bank, direction).map(({ series, weight }) => [series, weight]));
  return counterparts(second, bank, direction)
    .flatMap(({ series, weight: after }) => {
      const before = earlier.get(series);
      return before === undefined ? [] : [{ series, before, after, change: after - before }];
    })
    .sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
}

export function LinkChanges({
  bank,
  periods,
  caption,
}: {
  bank: string;
  periods: TwoPeriods;
  caption: string;
}): ReactElement {
  const banks = useBanks();
  const spans = [periods.before, periods.after];
  const jobs = [useSource("connectedness", { span: spans[0] }), useSource("connectedness", { span: spans[1] })].map(
    (source) => gathered([source], LINK_METHODS.spillover.read),
  );
  const tables = jobs.map(({ result }) => (typeof result === "string" ? undefined : result));
  const [first, second] = tables;
  const obstacles = jobs.flatMap(({ problem }, at) => {
    const links = tables[at];
    const reason = problem?.message ?? (links && !links.series.includes(bank) ? whyAbsent(links, bank) : undefined);
    return reason ? [`${spans[at].name}: ${forThePage(reason)}`] : [];
  });
  const changes = SIDES.map((side) => (first && second ? linkChanges(first, second, bank, side) : []));
  const largest = changes.map((all) => all.slice(0, MOST_BANKS).sort((a, b) => b.change - a.change));
  const isReady = (first && second) || obstacles.length > 0;
  return (
    <Figure
      title={`${banks.name(bank)}: largest changes in its spillovers`}
      job={{ ...combineJobs(jobs), problem: undefined, result: isReady ? changes : undefined }}
      caption={() => caption}
      table={() => ({
        columns: [
          ...[{ label: "Other bank" }, { label: "Direction" }],
          ...spans.map(({ name }) => ({ label: `${name}, %`, format: fixed(2) })),
          { label: "Change", format: signed(2) },
        ],
        rows: SIDES.flatMap((side, at) =>
          changes[at].map(({ series, before, after, change }) => [banks.name(series), side, before, after, change]),
        ),
      })}
      notes={() => [
        "These changes are not tested.",
        ...(first && second && first.series.length !== second.series.length
          ? [
              `The periods have ${first.series.length} and ${second.series.length} banks, which alone moves every share a little.`,
            ]
          : []),
      ]}
      height={170}
    >
      {() =>
        obstacles.length > 0 ? (
          <p className="notice">{obstacles.join(" ")}</p>
        ) : (
          <>
            <Panels minWidth={320}>
              {SIDES.map((side, at) => (
                <Panel key={side} title={TITLES[side]}>
                  <Ranking
                    label={`Largest changes ${TITLES[side].toLowerCase()} other banks`}
                    bars={largest[at].map(({ series, before, after, change }) => ({
                      ...{ ...banks.item(series), value: change },
                      description: `${banks.name(series)}: from ${percent(1)(before)} to ${percent(1)(after)} of the receiver's variance`,
                    }))}
                    format={signed(1)}
                    axisLabel="Points of the receiver's variance"
                    domain={extentOf([[0], largest.flat().map(({ change }) => change)])}
                  />
                </Panel>
              ))}
            </Panels>
            <Legend entries={banks.groupLegend(largest.flat().map(({ series }) => series))} />
          </>
        )
      }
    </Figure>
  );
}
