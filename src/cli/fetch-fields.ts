import { choiceField, dateField, switchField, textField } from "../engine/settings/fields";
import { PRICE_SOURCES } from "../study/study";
import { READY_LISTS } from "../study/tickers/lists";
import { EARLIEST } from "../study/tickers/order";
import { baseUrlField } from "./prices/base-url";

export const fetchFields = {
  source: choiceField({
    label: "Source",
    help: "Where the prices come from. EODHD takes its key from the environment variable EODHD_API_KEY.",
    options: PRICE_SOURCES,
    default: "yahoo",
  }),
  from: dateField({ label: "From", help: "The first date to fetch.", absent: EARLIEST }),
  list: choiceField({
    label: "List",
    help: "Adds a ready list of banks with its market index. A study file also gets their names, countries and groups.",
    options: Object.fromEntries(Object.entries(READY_LISTS).map(([id, { name }]) => [id, name])),
  }),
  currency: textField(
    { label: "Currency", help: "Converts every price at the ECB's reference rates.", absent: "each share's own" },
    "a code such as EUR or USD",
  ),
  ciss: switchField({ label: "CISS", help: "Adds the ECB's index of systemic stress to a study file, as an overlay." }),
  study: textField(
    {
      label: "Study file",
      help: "Writes this study file in place of CSV. One that exists is brought up to date, and needs no tickers.",
    },
    "a file",
  ),
  baseUrl: baseUrlField,
};
