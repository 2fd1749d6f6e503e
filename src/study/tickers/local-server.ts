import * as z from "zod/mini";
import { inDataWorker } from "../../../workers/data-client";
import { InputError } from "../../engine/errors";
import { PRICES_ROUTE, requireOrder, type RouteLine, type Supplier, type Tell } from "./order";

const offerSchema = z.object({ lacksKey: z.array(z.string()) });

/** The sources that have no key, if this page comes from `spillscope serve`. Undefined on any other host. */
export async function serverOffer(): Promise<z.output<typeof offerSchema> | undefined> {
  if (!["127.0.0.1", "localhost"].includes(location.hostname)) return undefined;
  const answer: unknown = await fetch(PRICES_ROUTE)
    .then((response) => response.json())
    .catch(() => undefined);
  return offerSchema.safeParse(answer).data;
}

async function* linesOf(response: Response): AsyncGenerator<RouteLine> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let part = await reader?.read(); part?.value !== undefined; part = await reader?.read()) {
    const [first, ...rest] = part.value.split("\n");
    const lines = [unfinished + first, ...rest];
    unfinished = lines.pop() ?? "";
    for (const line of lines) yield JSON.parse(line) as RouteLine;
  }
}

/** Browsers cannot read the sources, so the local server asks them. */
export function throughServer(signal: AbortSignal, tell: Tell): Supplier {
  return async (order) => {
    const body = JSON.stringify(requireOrder(order));
    const headers = { "content-type": "application/json" };
    try {
      for await (const line of linesOf(await fetch(PRICES_ROUTE, { method: "POST", headers, body, signal }))) {
        if ("fault" in line) throw new InputError(line.fault);
        if ("doing" in line) {
          tell(line.doing, line.share);
          continue;
        }
        const { file, ...delivery } = line;
        const read = file ? await inDataWorker("readStudyFile", [new TextEncoder().encode(file)], signal) : undefined;
        return { ...delivery, data: read?.data };
      }
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
    }
    throw new InputError("The local server stopped answering. Start it again with npm start.");
  };
}
