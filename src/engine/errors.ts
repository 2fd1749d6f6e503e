/** A fault in the user's data or settings. Its message names the cause and the remedy, and is shown as it is. */
export class InputError extends Error {
  /** @param banks Banks whose removal would cure the fault, so that the page can offer it. */
  constructor(
    message: string,
    readonly banks: string[] = [],
  ) {
    super(message);
    this.name = "InputError";
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
