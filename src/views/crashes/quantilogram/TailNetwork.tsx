import type { ReactElement } from "react";
import { NETWORK_LAYOUTS, type NetworkLink } from "../../../charts/network/graph";
import { counted } from "../../../engine/words";
import { Select, Slider } from "../../../shell/controls/inputs";
import { PickBank } from "../../../shell/controls/PickBank";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, sampleNotes } from "../../../shell/wording";
import { useChoiceOption } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { isAboutLinks, networkCaption, provisionalWarnings, type TailResult } from "./captions";
import { drawnLinks, passingLinks, type Threshold } from "./links";
import { LooserTests, whyNoLinks, type Loosen } from "./NoLinks";
import { linkTable, TailGraph, type GraphFrame } from "./TailGraph";

interface Props {
  title: string;
  job: Job<TailResult>;
  frame: GraphFrame;
  threshold: Threshold;
  /** The sample that the paper's rule takes the threshold from. */
  ruleSample: string;
  loosen: Loosen;
  onPickLink(link: NetworkLink): void;
}

const STEP = 0.001;

export function TailNetwork({ title, job, frame, threshold, ruleSample, loosen, onPickLink }: Props): ReactElement {
  const banks = useBanks();
  const [layout, setLayout] = useChoiceOption("quantilogram.layout", NETWORK_LAYOUTS);
  const passing = job.result ? passingLinks(job.result) : [];
  const lowest = STEP * Math.floor(Math.min(0, passing.at(-1)?.weight ?? 0) / STEP);
  const missed = job.result && drawnLinks(job.result, threshold.value).missed;
  const explain = (result: TailResult): string[] => {
    if (missed === "test") return [`${whyNoLinks(result)} The pairs that come nearest are dashed.`];
    const found = `The test finds ${counted(passing.length, "link")}, but none reaches the threshold of ${threshold.text}.`;
    return missed ? [`${found} The strongest are dashed.`] : [];
  };
  return (
    <Figure
      {...{ title, job }}
      caption={(result) => captionOf(`Links of ${threshold.text} or more`, networkCaption(result))}
      table={(result) => linkTable(drawnLinks(result, threshold.value).links, banks)}
      onPickRow={(row, result) => onPickLink(drawnLinks(result, threshold.value).links[row])}
      warnings={(result) => [
        ...provisionalWarnings(result),
        ...result.warnings.filter((warning) => !isAboutLinks(warning)),
        ...explain(result),
      ]}
      notes={(result) => [
        "An arrow runs from the bank whose tail day comes first; click it for the pair's detail. Its width is the cross-quantilogram ρ one day ahead, and a node grows with its arrows.",
        ...(threshold.byRule && passing.length > 0
          ? [`The threshold is the mean of the 100 strongest links of ${ruleSample}, or of all if it has fewer.`]
          : []),
        ...sampleNotes(result, banks.name),
      ]}
      controls={
        <>
          <Select label="Layout" value={layout} options={NETWORK_LAYOUTS} onChange={setLayout} />
          <PickBank label="Neighbourhood of" />
          <Slider
            label="Threshold"
            min={Math.min(lowest, threshold.value)}
            max={Math.max(threshold.value, frame.heaviest)}
            step={STEP}
            value={threshold.value}
            text={threshold.text}
            onChange={threshold.set}
          />
          {!threshold.byRule && (
            <button type="button" className="link" onClick={() => threshold.set(undefined)}>
              Use the paper’s threshold
            </button>
          )}
        </>
      }
      height={780}
    >
      {(result) => (
        <>
          {missed === "test" && <LooserTests settings={result.settings} loosen={loosen} />}
          {missed === "threshold" && (
            <button type="button" onClick={() => threshold.set(lowest)}>
              Show every link that passes
            </button>
          )}
          <TailGraph label={title} {...{ result, frame, layout, onPickLink }} />
        </>
      )}
    </Figure>
  );
}
