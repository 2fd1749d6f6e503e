import type { ReactElement } from "react";
import { dateInWords } from "../../../charts/format";
import { quantilogram } from "../../../engine/analyses/crashes";
import { useBanks } from "../../../shell/use-banks";
import { useAnalysis } from "../../../study/use-analysis";
import { useThreshold } from "../quantilogram/links";
import { PairDetail } from "../quantilogram/PairDetail";
import { frameOf } from "../quantilogram/TailGraph";
import { TailNetwork } from "../quantilogram/TailNetwork";
import { usePair } from "../quantilogram/use-pair";
import type { RiskIndex } from "./captions";
import { loosenIndex } from "./IndexChart";

/** The network behind one point of the index, under the index's own settings. */
export function WindowNetwork({ index, window }: { index: RiskIndex; window: number }): ReactElement {
  const banks = useBanks();
  const [from, to] = [index.starts[window], index.dates[window]];
  const job = useAnalysis(quantilogram, { ...index.settings, from, to, placebo: 0, twins: 0, claims: true });
  const threshold = useThreshold("quantilogram-index.threshold", [job.result]);
  const choice = usePair(job.result);
  return (
    <>
      <TailNetwork
        title={`Crash network of the window to ${dateInWords(to)}`}
        {...{ job, threshold }}
        frame={{ ...frameOf(job.result ? [job.result] : [], banks.chosen, threshold.value), series: index.series }}
        ruleSample="this window"
        loosen={loosenIndex}
        onPickLink={choice.show}
      />
      {job.result && <PairDetail network={job.result} choice={choice} />}
    </>
  );
}
