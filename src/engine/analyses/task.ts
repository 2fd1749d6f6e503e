/** A pure function that any worker can run on one chunk of a job. */
export interface Task<Shared, Input, Output> {
  name: string;
  perform(shared: Shared, input: Input): Output;
}

const tasks = new Map<string, Task<unknown, unknown, unknown>>();

/** Call at the top level of a module that the analysis' `run` imports: a worker finds the task by loading that. */
export function defineTask<Shared, Input, Output>(
  name: string,
  perform: (shared: Shared, input: Input) => Output,
): Task<Shared, Input, Output> {
  const task = { name, perform };
  tasks.set(name, task);
  return task;
}

export function findTask(name: string): Task<unknown, unknown, unknown> {
  const task = tasks.get(name);
  if (!task) throw new Error(`No task is called ${name}.`);
  return task;
}

/** Items `first` up to but not including `end`. */
export interface Chunk {
  first: number;
  end: number;
}

export function chunksOf(count: number, size: number): Chunk[] {
  const step = Math.max(1, Math.floor(size));
  return Array.from({ length: Math.ceil(count / step) }, (_, index) => ({
    first: index * step,
    end: Math.min(count, (index + 1) * step),
  }));
}
