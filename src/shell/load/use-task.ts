import { useCallback, useEffect, useRef, useState } from "react";
import { messageOf } from "../../engine/errors";
import { forThePage } from "../wording";

export interface TaskState {
  /** What is being done, while something is. */
  doing?: string;
  share?: number;
  fault?: string;
}

export interface Task extends TaskState {
  run(doing: string, work: (signal: AbortSignal, tell: (doing: string, share?: number) => void) => Promise<void>): void;
  cancel(): void;
}

/** One cancellable piece of work at a time, with its progress and its fault. It stops when its dialog closes. */
export function useTask(): Task {
  const [state, setState] = useState<TaskState>({});
  const controller = useRef<AbortController>(undefined);
  const cancel = useCallback(() => controller.current?.abort(), []);
  useEffect(() => cancel, [cancel]);
  const run = useCallback<Task["run"]>((doing, work) => {
    controller.current?.abort();
    const own = (controller.current = new AbortController());
    const update = (next: TaskState): void => (controller.current === own ? setState(next) : undefined);
    update({ doing });
    work(own.signal, (now, share) => update({ doing: now, share })).then(
      () => update({}),
      (error: unknown) => update(own.signal.aborted ? {} : { fault: forThePage(messageOf(error)) }),
    );
  }, []);
  return { ...state, run, cancel };
}
