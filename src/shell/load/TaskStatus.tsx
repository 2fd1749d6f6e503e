import type { ReactElement } from "react";
import type { Task } from "./use-task";

export function TaskStatus({ task: { doing, share, fault, cancel } }: { task: Task }): ReactElement | null {
  if (fault) {
    return (
      <p className="notice problem lines" role="alert">
        {fault}
      </p>
    );
  }
  if (!doing) return null;
  return (
    <p className="row" role="status" aria-busy="true">
      <progress aria-label={doing} value={share} /> {doing}
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </p>
  );
}
