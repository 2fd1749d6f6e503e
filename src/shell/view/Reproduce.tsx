import type { ReactElement } from "react";
import type { Declaration } from "../../engine/analyses/analysis";
import { findAnalysis } from "../../engine/analyses/registry";
import { commandFor, STUDY_FILE_NAME } from "../../study/command";
import type { Computation } from "../../study/computation";
import { settingsInStudy } from "../../study/settings";
import { useStudy } from "../../study/store";

interface Props {
  computations: Computation[];
  whole?: { analysis: Declaration; overrides: Record<string, unknown> };
}

/** The commands that give the numbers behind a view's finding. */
export default function Reproduce({ computations, whole }: Props): ReactElement | null {
  const study = useStudy((open) => open);
  const runs = whole
    ? [
        {
          analysis: whole.analysis.name,
          settings: { ...settingsInStudy(whole.analysis, study.choices), ...whole.overrides },
        },
      ]
    : computations.map(({ request }) => request);
  const commands = runs.map(({ analysis, settings }) => commandFor(findAnalysis(analysis), settings, study));
  if (commands.length === 0) return null;
  const lines = [...new Set(commands.map(({ command }) => command))].join("\n");
  const where = commands.some(({ needsStudyFile }) => needsStudyFile)
    ? `Save the study file under Share, as ${STUDY_FILE_NAME}, and run this beside it.`
    : "Run this in the folder of your files.";
  return (
    <>
      <p className="panel-title">The same numbers from the command line</p>
      <p>
        {where}{" "}
        <button type="button" className="link" onClick={() => void navigator.clipboard?.writeText(lines)}>
          Copy
        </button>
      </p>
      <pre className="command">{lines}</pre>
    </>
  );
}
