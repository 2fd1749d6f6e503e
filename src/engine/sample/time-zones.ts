import { bankField, type BankTable } from "../data/bank-table";
import type { Step } from "../data/step";
import { counted } from "../words";

/** By the standard offset from UTC of each country's main exchange: its names and ISO codes. */
const COUNTRIES: [number, string][] = [
  [-6, "Mexico,MX,MEX"],
  [
    -5,
    "United States,United States of America,America,US,USA,Canada,CA,CAN,Colombia,CO,COL,Peru,PE,PER,Puerto Rico,PR",
  ],
  [-4, "Chile,CL,CHL,Bermuda,BM,BMU"],
  [-3, "Brazil,BR,BRA,Argentina,AR,ARG"],
  [
    0,
    "United Kingdom,Great Britain,Britain,England,Scotland,UK,GB,GBR,Ireland,IE,IRL,Portugal,PT,PRT,Iceland,IS,ISL,Ghana,GH,GHA",
  ],
  [
    1,
    "Austria,AT,AUT,Belgium,BE,BEL,Croatia,HR,HRV,Czechia,Czech Republic,CZ,CZE,Denmark,DK,DNK,France,FR,FRA,Germany,DE,DEU",
  ],
  [
    1,
    "Hungary,HU,HUN,Italy,IT,ITA,Luxembourg,LU,LUX,Malta,MT,MLT,Netherlands,Holland,NL,NLD,Norway,NO,NOR,Poland,PL,POL",
  ],
  [
    1,
    "Serbia,RS,SRB,Slovakia,SK,SVK,Slovenia,SI,SVN,Spain,ES,ESP,Sweden,SE,SWE,Switzerland,CH,CHE,Liechtenstein,LI,LIE",
  ],
  [1, "Morocco,MA,MAR,Nigeria,NG,NGA,Tunisia,TN,TUN"],
  [2, "Bulgaria,BG,BGR,Cyprus,CY,CYP,Estonia,EE,EST,Finland,FI,FIN,Greece,GR,GRC,Latvia,LV,LVA,Lithuania,LT,LTU"],
  [2, "Romania,RO,ROU,Ukraine,UA,UKR,Israel,IL,ISR,Egypt,EG,EGY,South Africa,ZA,ZAF"],
  [
    3,
    "Russia,Russian Federation,RU,RUS,Turkey,Türkiye,TR,TUR,Saudi Arabia,SA,SAU,Qatar,QA,QAT,Kuwait,KW,KWT,Bahrain,BH,BHR",
  ],
  [3, "Jordan,JO,JOR,Kenya,KE,KEN"],
  [4, "United Arab Emirates,UAE,AE,ARE,Oman,OM,OMN"],
  [5, "Pakistan,PK,PAK,Kazakhstan,KZ,KAZ"],
  [5.5, "India,IN,IND,Sri Lanka,LK,LKA"],
  [6, "Bangladesh,BD,BGD"],
  [7, "Indonesia,ID,IDN,Thailand,TH,THA,Vietnam,Viet Nam,VN,VNM"],
  [8, "China,CN,CHN,Hong Kong,HK,HKG,Singapore,SG,SGP,Taiwan,TW,TWN,Malaysia,MY,MYS,Philippines,PH,PHL"],
  [9, "Japan,JP,JPN,Korea,South Korea,Republic of Korea,KR,KOR"],
  [10, "Australia,AU,AUS"],
  [12, "New Zealand,NZ,NZL"],
];

const keyOf = (country: string): string => country.toLowerCase().replace(/^the |[^\p{L}]/gu, "");
const OFFSETS = new Map(COUNTRIES.flatMap(([offset, names]) => names.split(",").map((name) => [keyOf(name), offset])));

/** Neighbouring zones' exchanges keep nearly the same hours. */
const FEWEST_HOURS_TO_WARN = 3;

/** What to say on a directed result when the banks' markets close at different hours. */
export function closingHours(
  table: BankTable,
  banks: string[],
  step: Step,
): { text: string; isWarning: boolean } | undefined {
  const zones = banks
    .map((bank) => bankField(table, bank, "country"))
    .map((country) => ({ country, offset: OFFSETS.get(keyOf(country)) ?? NaN }))
    .filter(({ offset }) => !Number.isNaN(offset))
    .sort((a, b) => a.offset - b.offset || (a.country < b.country ? -1 : 1));
  const [west, east] = [zones.at(0), zones.at(-1)];
  if (!west || !east || west.offset === east.offset) return undefined;
  const hours = east.offset - west.offset;
  const remedy =
    step === "day" ? "Check with weekly returns (--frequency weekly)." : "These longer returns lessen that.";
  const text =
    `The banks' time zones are up to ${counted(hours, "hour")} apart (${west.country}, ${east.country}), ` +
    `and a market that closes later can seem to lead. ${remedy}`;
  return { text, isWarning: step === "day" && hours >= FEWEST_HOURS_TO_WARN };
}
