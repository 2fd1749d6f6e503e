import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { Legend } from "../../../charts/Legend";
import { NETWORK_LAYOUTS, type NetworkLink } from "../../../charts/network/graph";
import { usePeriods } from "../../../shell/use-dates";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords, transformInWords } from "../../../shell/wording";
import { setChoices, useChoiceOption } from "../../../study/store";
import { densityText, tailCaption, testCaption } from "./captions";
import { drawnLinks, type Threshold } from "./links";
import type { TailRun, TailRuns } from "./period-runs";
import { graphLegend, linkTable, TailGraph, type GraphFrame } from "./TailGraph";

interface Props {
  runs: TailRuns;
  frame: GraphFrame;
  threshold: Threshold;
  onPickLink(link: NetworkLink): void;
}

export function PeriodNetworks({ runs, frame, threshold, onPickLink }: Props): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  const periods = usePeriods();
  const [layout] = useChoiceOption("quantilogram.layout", NETWORK_LAYOUTS);
  const isDrawn = ({ result }: TailRun): boolean => drawnLinks(result, threshold.value).length > 0;
  const pickIn = (name: string, link: NetworkLink): void => {
    setChoices({ period: periods.find((period) => period.name === name)?.name });
    onPickLink(link);
  };
  return (
    <Figure
      title="Crash networks side by side"
      job={runs.all}
      caption={([{ result }]) =>
        captionOf(
          `Tested leads, and links of ${threshold.text} or more`,
          transformInWords(result.transform),
          tailCaption(result.settings),
          testCaption(result.settings),
        )
      }
      table={(all) => ({
        columns: [{ label: "Period" }, ...linkTable([], banks).columns],
        rows: all.flatMap(({ name, result }) =>
          linkTable(drawnLinks(result, threshold.value), banks).rows.map((row) => [name, ...row]),
        ),
      })}
      notes={() => ["Panels share one threshold, layout and scale. A period with no link to draw has none."]}
      height={900}
    >
      {(all) =>
        all.slice(1).some(isDrawn) ? (
          <>
            <Panels minWidth={380}>
              {all.filter(isDrawn).map(({ name, result }) => (
                <Panel
                  key={name}
                  title={`${name}: density ${densityText(result.density)}`}
                  note={datesInWords(result.start, result.end)}
                >
                  <TailGraph
                    label={`Crash network, ${name}`}
                    {...{ result, frame, layout }}
                    compact
                    onPickLink={(link) => pickIn(name, link)}
                  />
                </Panel>
              ))}
            </Panels>
            <Legend
              entries={graphLegend(
                all.map(({ result }) => result),
                frame.series,
                banks,
                palette,
              )}
            />
          </>
        ) : null
      }
    </Figure>
  );
}
