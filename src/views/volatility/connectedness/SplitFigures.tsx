import { Fragment, type ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { fixed, percent, signed } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import { Legend } from "../../../charts/Legend";
import { extentOf } from "../../../charts/marks";
import { Ranking } from "../../../charts/Ranking";
import { matrixTable } from "../../../charts/table";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { useOption } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { BASELINE_COLUMNS, baselineCells, useBaselineBars } from "./baselines";
import { NET_AXIS, tableCaption, TOTAL_AXIS } from "./captions";
import { splitsOf, type Split } from "./parts";
import type { Connectedness } from "./period-runs";
import { offDiagonalLimit } from "./SpilloverTableFigure";

interface Props {
  job: Job<Connectedness>;
  split: Split;
}

const capitalised = (text: string): string => text.replace(/^./, (letter) => letter.toUpperCase());

function TotalByPart({ job, split: { by, unit, parts, note } }: Props): ReactElement {
  const baselineBars = useBaselineBars();
  return (
    <Figure
      title={`Total connectedness by ${by}`}
      job={job}
      caption={tableCaption}
      notes={() => [note]}
      table={() => ({
        columns: [{ label: capitalised(unit) }, { label: "TVC, %", format: fixed(2) }, ...BASELINE_COLUMNS],
        rows: parts.map((part) => [part.name, part.total, ...baselineCells(part)]),
      })}
    >
      {() => (
        <Ranking
          label={`Total connectedness by ${by}`}
          bars={parts.flatMap((part, at) => [
            { id: `${unit}:${at}`, label: part.name, value: part.total, fill: part.colour },
            ...baselineBars(`${unit}:${at}`, part),
          ])}
          format={percent(2)}
          axisLabel={TOTAL_AXIS}
        />
      )}
    </Figure>
  );
}

function NetByPart({ job, split: { by, parts } }: Props): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title={`Net spillover by ${by}`}
      job={job}
      caption={tableCaption}
      notes={() => ["In the order of the whole net spillover. These parts are not tested."]}
      table={({ series, net }) => ({
        columns: [
          { label: "Bank" },
          ...[...parts.map(({ name }) => name), "All"].map((label) => ({ label, format: fixed(2) })),
        ],
        rows: descendingOrder(net).map((bank) => [
          banks.name(series[bank]),
          ...parts.map((part) => part.net[bank]),
          net[bank],
        ]),
        ids: descendingOrder(net).map((bank) => series[bank]),
      })}
    >
      {({ series, net }) => (
        <Panels minWidth={270}>
          {parts.map(({ name, colour, ...part }) => (
            <Panel key={name} title={name}>
              <Ranking
                label={`Net spillover. ${name}`}
                bars={descendingOrder(net).map((bank) => ({
                  ...banks.item(series[bank]),
                  value: part.net[bank],
                  fill: colour,
                }))}
                format={signed(1)}
                axisLabel={NET_AXIS}
                domain={extentOf([[0], ...parts.map((other) => other.net)])}
              />
            </Panel>
          ))}
        </Panels>
      )}
    </Figure>
  );
}

function PartTable({ job, split: { unit, parts } }: Props): ReactElement {
  const banks = useBanks();
  const [stored, setPart] = useOption("connectedness.band", 0);
  const chosen = stored in parts ? stored : 0;
  const { name, table = [], from, to, net } = parts[chosen];
  const title = `Spillover table of one ${unit}`;
  return (
    <Figure
      title={title}
      job={job}
      caption={(result) => `${name} · ${tableCaption(result)}`}
      notes={() => [`Cell by cell, the ${unit}s add up to the whole table.`]}
      table={({ series }) => matrixTable("Receiver", series.map(banks.name), series.map(banks.name), table, fixed(2))}
      controls={
        <Select
          label={capitalised(unit)}
          value={String(chosen)}
          options={parts.map((part, at): [string, string] => [String(at), part.name])}
          onChange={(at) => setPart(Number(at))}
        />
      }
    >
      {({ series }) => {
        const order = banks.orderByGroup(series);
        const items = order.map((bank) => banks.item(series[bank]));
        const values = order.map((row) => order.map((column) => table[row][column]));
        const texts = (margin: number[], format = fixed(1)): string[] => order.map((bank) => format(margin[bank]));
        return (
          <>
            <Heatmap
              label={title}
              rows={items}
              columns={items}
              values={values}
              rowTitle="Receiver"
              columnTitle="Source"
              scale={{ kind: "sequential", max: offDiagonalLimit(parts.map((part) => part.table)) }}
              legend="Share of the receiver's whole variance, %"
              format={fixed(1)}
              isMuted={(row, column) => row === column}
              describe={(row, column) =>
                `${percent(2)(values[row][column])} of ${items[row].label}'s variance ${row === column ? "is its own" : `goes with ${items[column].label}`} in this ${unit}`
              }
              marginColumns={[{ label: "FROM", texts: texts(from) }]}
              marginRows={[
                { label: "TO", texts: texts(to) },
                { label: "NET", texts: texts(net, signed(1)) },
              ]}
            />
            <Legend entries={banks.groupLegend(series)} />
          </>
        );
      }}
    </Figure>
  );
}

/** The result by frequency, timing or sign, as far as its settings ask for those. */
export function SplitFigures({ job }: Pick<Props, "job">): ReactElement[] {
  const palette = usePalette();
  const { result } = job;
  return (result ? splitsOf(result, palette) : []).map((split) => (
    <Fragment key={split.by}>
      <TotalByPart {...{ job, split }} />
      {!result?.withinNoise && <NetByPart {...{ job, split }} />}
      {!result?.withinNoise && split.parts[0].table && <PartTable {...{ job, split }} />}
    </Fragment>
  ));
}
