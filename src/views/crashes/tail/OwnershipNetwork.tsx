import type { ReactElement } from "react";
import { largestMagnitude, usePalette } from "../../../charts/colours";
import { fixed } from "../../../charts/format";
import type { NetworkLink, NetworkNode } from "../../../charts/network/graph";
import { Network } from "../../../charts/network/Network";
import type { Pair } from "../../../engine/analyses/crashes";
import { bankField } from "../../../engine/data/bank-table";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { useStudy } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { crashCaption, pairInWords, pairsTable, type CrashResult } from "./captions";
import { isOwnershipPair, ownershipBanks, parentFirst, parentOf } from "./pairs";
import type { PairChoice } from "./use-pair";

function ownershipPairs(result: CrashResult): Pair[] {
  return result.pairs.filter(isOwnershipPair).map((pair) => parentFirst(result, pair));
}

export function OwnershipNetwork({ job, choice }: { job: Job<CrashResult>; choice: PairChoice }): ReactElement {
  const banks = useBanks();
  const table = useStudy((study) => study.banks);
  const { warm, cool, ink, noise } = usePalette();
  const nodeOf = (result: CrashResult, ticker: string): NetworkNode => {
    const parent = parentOf(result, ticker);
    const country = bankField(table, ticker, "country");
    return {
      ...banks.item(ticker),
      colour: undefined,
      group: parent ? `in ${country}` : "parents",
      fill: parent ? noise : ink,
      size: parent ? 0.25 : 0.7,
      description: [banks.name(ticker), country, parent && `owned by ${banks.name(parent)}`].filter(Boolean).join(", "),
    };
  };
  return (
    <Figure
      title="Ownership network"
      job={job}
      caption={crashCaption}
      table={(result) => pairsTable(ownershipPairs(result), banks)}
      notes={() => ["Parents sit together, and subsidiaries by country. A dashed line is a pair without a measure."]}
      onPickRow={(row, result) => choice.show(ownershipPairs(result)[row])}
      height={560}
    >
      {(result) => {
        const links = ownershipPairs(result).map((pair): NetworkLink => ({
          source: pair.a,
          target: pair.b,
          weight: pair.either > 0 ? pair.measure - 1 : 0,
          colour: pair.kind === "parent-subsidiary" ? warm : cool,
          dashed: pair.either === 0,
          description: pairInWords(pair, banks),
        }));
        return (
          <Network
            label="Parents, subsidiaries and neighbours, joined by how often they crash together"
            nodes={ownershipBanks(result).map((ticker) => nodeOf(result, ticker))}
            links={links}
            possibleLinks={links.length}
            layout="circle"
            layoutLinks={[]}
            directed={false}
            heaviest={Math.max(0.2, Math.ceil(5 * largestMagnitude(links.map(({ weight }) => weight))) / 5)}
            weightFormat={(weight) => `Measure ${fixed(2)(1 + weight)}`}
            legend={[
              { label: "Parent–subsidiary", colour: warm, mark: "line" },
              { label: "Subsidiary–subsidiary", colour: cool, mark: "line" },
              { label: "Parent", colour: ink, mark: "dot" },
              { label: "Subsidiary", colour: noise, mark: "dot" },
            ]}
            onPickLink={({ source, target }) => choice.show({ a: source, b: target })}
          />
        );
      }}
    </Figure>
  );
}
