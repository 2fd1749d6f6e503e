import * as z from "zod/mini";
import { InputError } from "../../engine/errors";
import { recipeSchema } from "../recipe-schema";
import { bankTableSchema, choicesSchema, fileSchema, webAddress } from "../schema";

const dataSetSchema = z.object({
  title: z.string(),
  summary: z.string(),
  credit: z.string(),
  files: z.array(z.extend(fileSchema, { url: webAddress })).check(z.minLength(1)),
  recipe: recipeSchema,
  banks: bankTableSchema,
  choices: choicesSchema,
});

const catalogueSchema = z.object({
  version: z.literal(1),
  dataSets: z.array(dataSetSchema),
  /** A site's own, beside the ready ones. */
  tickerLists: z._default(z.array(z.object({ name: z.string(), tickers: z.array(z.string()) })), []),
});

export type CatalogueEntry = z.output<typeof dataSetSchema>;
export type Catalogue = z.output<typeof catalogueSchema>;

export function parseCatalogue(stored: unknown): Catalogue {
  const parsed = catalogueSchema.safeParse(stored);
  if (parsed.success) return parsed.data;
  throw new InputError(
    `This site's catalogue.json is missing or not valid (at "${parsed.error.issues[0].path.join(".")}"). Tell the site's owner.`,
  );
}

export async function loadCatalogue(): Promise<Catalogue> {
  return parseCatalogue(
    await fetch("catalogue.json")
      .then((response) => response.json() as unknown)
      .catch(() => undefined),
  );
}
