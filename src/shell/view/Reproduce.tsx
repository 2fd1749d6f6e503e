import type { ReactElement } from "react";
import { findAnalysis } from "../../engine/analyses/registry";
import { commandFor, STUDY_FILE_NAME } from "../../study/command";
import type { Computation } from "../../study/computation";
import { useStudy } from "../../study/store";

/** The commands that give the numbers behind a view's finding. */
export default function Reproduce({ computations }: { computations: Computation[] }): ReactElement | null {
  const study = useStudy((whole) => whole);
  const commands = computations.map(({ request }) =>
    commandFor(findAnalysis(request.analysis), request.settings, study),
  );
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
