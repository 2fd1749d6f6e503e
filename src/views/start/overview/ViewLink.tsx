import type { ReactElement } from "react";
import { showView } from "../../../shell/frame/Rail";

export function ViewLink({ view, children }: { view: string; children: string }): ReactElement {
  return (
    <button type="button" className="link view-link" onClick={() => showView(view)}>
      {children}
    </button>
  );
}
