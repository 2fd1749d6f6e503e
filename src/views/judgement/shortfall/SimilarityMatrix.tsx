import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import { Legend } from "../../../charts/Legend";
import { matrixTable } from "../../../charts/table";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { useCaptions, type Shortfall } from "./measures";

const CLASS_NAMES = ["among the least alike (−1)", "in the middle (0)", "among the most alike (+1)"];
/** Beyond the classes' ±1, which keeps a field of them from being glaring. */
const COLOUR_LIMIT = 2;

export function SimilarityMatrix({ job }: { job: Job<Shortfall> }): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  return (
    <Figure
      title="Which banks are alike in the tail"
      job={job}
      caption={useCaptions().period}
      table={({ series, tailSimilarity }) => {
        const names = tailSimilarity ? series.map(banks.name) : [];
        return matrixTable("Cosine similarity", names, names, tailSimilarity?.similarity ?? [], fixed(3));
      }}
      notes={({ tailSimilarity, weights }) =>
        tailSimilarity
          ? [
              "Two banks are alike if they lose in the same proportions on each bank's worst days.",
              `The classes are relative and untested: some pairs always fall in each. The score weighs banks ${weights === "equal" ? "equally" : "by capitalisation"}.`,
            ]
          : []
      }
      height={600}
    >
      {({ series, tailSimilarity }) => {
        if (!tailSimilarity) return null;
        const { adjacency, similarity, breaks } = tailSimilarity;
        const order = banks.orderByGroup(series);
        const items = order.map((bank) => banks.item(series[bank]));
        const [lower, upper] = breaks.map(fixed(3));
        const ranges = [`−1: cosine under ${lower}`, `0: from ${lower}`, `+1: from ${upper}`];
        return (
          <>
            <Heatmap
              label="Class of tail similarity of each pair of banks"
              rows={items}
              columns={items}
              values={order.map((row) => order.map((column) => adjacency[row][column]))}
              scale={{ kind: "diverging", limit: COLOUR_LIMIT }}
              format={fixed(0)}
              cellText={(row, column) =>
                row === column
                  ? ""
                  : fixed(2)(similarity[order[row]][order[column]]).replace("0.", ".").replace("1.00", "1")
              }
              isMuted={(row, column) => row === column}
              describe={(row, column) =>
                row === column
                  ? items[row].label
                  : `${items[row].label} and ${items[column].label} are ${CLASS_NAMES[adjacency[order[row]][order[column]] + 1]}, with a cosine of ${fixed(3)(similarity[order[row]][order[column]])}`
              }
            />
            <Legend
              entries={[
                ...ranges.map((range, at) => ({
                  label: `Class ${range}`,
                  colour: palette.diverging(0.5 + (at - 1) / (2 * COLOUR_LIMIT)),
                })),
                ...banks.groupLegend(series),
              ]}
            />
          </>
        );
      }}
    </Figure>
  );
}
