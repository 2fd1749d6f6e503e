import type { ReactElement } from "react";
import { NETWORK_LAYOUTS, type NetworkLink } from "../../../charts/network/graph";
import { Select, Slider } from "../../../shell/controls/inputs";
import { PickBank } from "../../../shell/controls/PickBank";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import { useChoiceOption } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { isAboutLinks, networkCaption, provisionalWarnings, type TailResult } from "./captions";
import { drawnLinks, passingLinks, type TailLink, type Threshold } from "./links";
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
  const linksOf = (result: TailResult): TailLink[] => drawnLinks(result, threshold.value);
  const unlinked = job.result && passing.length + linksOf(job.result).length === 0 ? job.result : undefined;
  const controls = (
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
  );
  return (
    <Figure
      {...{ title, job }}
      caption={(result) => captionOf(`Tested leads, and links of ${threshold.text} or more`, networkCaption(result))}
      table={(result) => linkTable(linksOf(result), banks)}
      onPickRow={(row, result) => onPickLink(linksOf(result)[row])}
      warnings={(result) => [
        ...provisionalWarnings(result),
        ...result.warnings.filter((warning) => !isAboutLinks(warning)),
      ]}
      notes={() => [
        "An arrow starts at the bank whose tail day comes first; click it for the pair's detail.",
        ...(threshold.byRule && passing.length > 0
          ? [`The threshold is the mean of the 100 strongest links of ${ruleSample}.`]
          : []),
      ]}
      empty={
        unlinked ? whyNoLinks(unlinked) : `No link reaches the threshold of ${threshold.text}. Lower it to see them.`
      }
      controls={
        job.problem ? undefined : unlinked ? <LooserTests settings={unlinked.settings} loosen={loosen} /> : controls
      }
      height={780}
    >
      {(result) =>
        linksOf(result).length > 0 ? <TailGraph label={title} {...{ result, frame, layout, onPickLink }} /> : null
      }
    </Figure>
  );
}
