import type { ReactElement } from "react";
import { fixed, percent, signed, whole } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import { Legend } from "../../../charts/Legend";
import type { Table } from "../../../charts/table";
import { quantile, sum } from "../../../engine/numerics/statistics";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { useStudy } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { shownCaption, type ShownTable } from "./captions";

const oneDecimal = fixed(1);
const share = percent(1);

/** A scale's upper end for the cells off the diagonal: a few very large ones should not wash out the rest. */
export function offDiagonalLimit(matrices: (number[][] | undefined)[]): number {
  const cells = matrices.flatMap((matrix = []) => matrix.flatMap((row, at) => row.toSpliced(at, 1).map(Math.abs)));
  return quantile(cells, cells.length > 200 ? 0.995 : 1) || 1;
}

function asTable({ series, table, from, to, net, total, correctedTotal }: ShownTable, banks: Banks): Table {
  const format = fixed(2);
  return {
    columns: [{ label: "Receiver" }, ...[...series.map(banks.name), "FROM"].map((label) => ({ label, format }))],
    rows: [
      ...series.map((ticker, row) => [banks.name(ticker), ...table[row], from[row]]),
      ["TO", ...to, sum(to)],
      ["NET", ...net, ""],
      ["TVC", ...series.map(() => ""), total],
      ...(correctedTotal === undefined ? [] : [["Corrected TVC", ...series.map(() => ""), correctedTotal]]),
    ],
    ids: series,
  };
}

/** Works the margins out for one bank, so that the reader can check them by hand. */
function workedExample({ series, table, from, to, net, settings }: ShownTable, banks: Banks, picked?: string): string {
  const bank = Math.max(0, series.indexOf(picked ?? ""));
  const [name, own, received, sent] = [
    banks.name(series[bank]),
    ...[table[bank][bank], from[bank], to[bank]].map(oneDecimal),
  ];
  const margins = `Its NET is ${sent} TO others − ${received} = ${signed(1)(net[bank])}. The TVC is the mean of FROM.`;
  if (settings?.approach === "joint") {
    return `The cells are the generalized table's, but the margins count shared shocks once: ${name} has ${received} FROM others. ${margins}`;
  }
  return settings?.approach === "r-squared"
    ? `A row adds up to its R²: ${name} has ${own} from its own past + ${received} FROM others. ${margins}`
    : `A row adds up to 100: ${name} has ${own} of its own + ${received} FROM others. ${margins}`;
}

function estimatorNotes({ elasticNet, series, lags = 1, settings }: ShownTable): string[] {
  if (elasticNet) {
    const slopes = whole(lags * series.length ** 2);
    return [
      `The elastic net keeps ${whole(sum(elasticNet.nonZero))} of ${slopes} slopes; it does not shrink links within a day.`,
    ];
  }
  return settings?.estimator === "quantile" && settings.quantile !== 0.5
    ? ["Away from the median even unrelated banks score high."]
    : [];
}

/** Of a table that is all noise, nothing more needs doubting. */
export function otherWarnings({ warnings, withinNoise }: ShownTable): string[] {
  return withinNoise ? [] : warnings;
}

export function SpilloverTableFigure({
  title,
  job,
  limit,
  caption,
}: {
  title: string;
  job: Job<ShownTable>;
  limit?: number;
  caption?: string;
}): ReactElement {
  const banks = useBanks();
  const picked = useStudy((study) => study.choices.picked);
  return (
    <Figure
      title={title}
      job={job}
      caption={(result) => shownCaption(result, caption)}
      table={(result) => asTable(result, banks)}
      warnings={otherWarnings}
      notes={(result) => [
        ...(result.withinNoise ? ["It has no colours, because it cannot be told from noise."] : []),
        workedExample(result, banks, picked),
        ...estimatorNotes(result),
      ]}
      height={860}
    >
      {({ series, table, from, to, net, withinNoise, settings }) => {
        const order = banks.orderByGroup(series);
        const items = order.map((bank) => banks.item(series[bank]));
        const values = order.map((row) => order.map((column) => table[row][column]));
        const texts = (margin: number[], format = oneDecimal): string[] => order.map((bank) => format(margin[bank]));
        const received = (at: number): string =>
          `${share(from[order[at]])} of ${items[at].label}'s variance is shared with other banks`;
        const grandTotal = oneDecimal(sum(from));
        return (
          <>
            <Heatmap
              label="Spillover table"
              rows={items}
              columns={items}
              values={values}
              rowTitle="Receiver"
              columnTitle="Source"
              scale={{ kind: "sequential", max: limit ?? offDiagonalLimit([table]) }}
              legend={
                withinNoise
                  ? undefined
                  : `Share of the receiver's ${settings?.approach === "r-squared" ? "" : "forecast-error "}variance, %`
              }
              format={oneDecimal}
              isMuted={(row, column) => withinNoise === true || row === column}
              describe={(row, column) =>
                `${share(values[row][column])} of ${items[row].label}'s variance ${row === column ? "is its own" : `goes with a shock to ${items[column].label}`}`
              }
              marginColumns={[{ label: "FROM", texts: texts(from), describe: received }]}
              marginRows={[
                {
                  label: "TO",
                  texts: texts(to),
                  corners: [grandTotal],
                  describe: (at) =>
                    `${items[at].label}'s shares in other banks add up to ${oneDecimal(to[order[at]])} points`,
                },
                { label: "− FROM", texts: texts(from), corners: [grandTotal], describe: received },
                {
                  label: "= NET",
                  texts: texts(net, signed(1)),
                  corners: [oneDecimal(0)],
                  describe: (at) => `${items[at].label}'s TO less its FROM is ${signed(1)(net[order[at]])} points`,
                },
              ]}
            />
            <Legend entries={banks.groupLegend(series)} />
          </>
        );
      }}
    </Figure>
  );
}
