import type { Cell } from "../grid";
import { CURRENCY_CODES, plain, wordSet } from "./words";

/** What a column holds, in the order in which they are preferred as the bank's price. */
const FIELD_WORDS = {
  adjusted: `adjclose adjustedclose adjusted closeadj closeadjusted adjprice adjustedprice adjustedclosingprice adjclosingprice
    bereinigterschluss bereinigterschlusskurs adjschluss adjschlusskurs schlussbereinigt angepassterschlusskurs clotureajustee coursajuste coursdeclotureajuste
    cierreajustado precioajustado preciodecierreajustado chiusuraaggiustata chiusurarettificata chiusuraadj fechamentoajustado fechoajustado
    aangepasteslotkoers skorygowanezamkniecie zamkniecieskorygowane korrigaltzaroar justeradstangning`,
  totalReturn: "totreturnind totalreturnindex totreturnindex totreturnindexgrossdvds totalreturnindexgrossdividends",
  close: `close closing closeprice closingprice priceclose closelast pxlast pxclose officialclose prc prccd prccm dlyprc mthprc dlyclose trpriceclose
    schluss schlusskurs schlusspreis cloture clot coursdecloture fermeture cierre preciodecierre chiusura prezzodichiusura prezzochiusura fechamento fecho slot slotkoers
    zamkniecie kurszamkniecia zaver zaviracicena zaverecnykurz zaroar zaro inchidere pretinchidere stangning stangningskurs slutkurs sluttkurs lukkekurs paatoskurssi kapanis
    收盘 收盘价 終値 종가 закрытие`,
  last: `last lastprice lasttrade price prices px shareprice stockprice kurs letzter letzterkurs zuletzt preis dernier derniercours cours prix ultimo precio prezzo preco laatste koers
    ostatnio cena kurz utolso arfolyam pret senaste terakhir simdi nav`,
  returns:
    "ret return returns dlyret mthret dailyreturn simplereturn totalreturn rendite rendement rendimiento rendimento stopazwrotu",
  logReturns: "logreturn logreturns logret lnret",
  open: `open opening openprice openingprice priceopen pxopen openprc prcod dlyopen eroffnung eroffnungskurs erster ouverture ouv apertura abertura openingskoers
    otwarcie kursotwarcia otevreni nyito nyitoar deschidere oppning pembukaan acilis 开盘 始値`,
  high: `high highprice pricehigh pxhigh askhi prchd dlyhigh max hoch hochst tageshoch haut plushaut maximo maxima massimo hoog hoogste najwyzszy maksimum kursmaksymalny maximum maxim hogsta tertinggi yuksek 最高 高値`,
  low: `low lowprice pricelow pxlow bidlo prcld dlylow min tief tiefst tagestief bas plusbas minimo minima laag laagste najnizszy minimum kursminimalny minim lagsta terendah dusuk 最低 安値`,
  cap: "marketcap mktcap mcap cap marketvalue marketcapitalization marketcapitalisation curmktcap dlycap marktkapitalisierung",
  factor: "ajexdi ajexm",
  other: `volume vol pxvolume volumen wolumen volumi objem forgalom umsatz stucke turnover vwap dividends dividend stocksplits splits capitalgains change chg changepct
    veranderung variation var zmiana perubahan retx shrout cshoc cshtrd trfd cfacpr cfacshr bid ask numberofshares numberoftrades trades
    adjopen adjhigh adjlow adjvolume exdividend splitratio shrcd exchcd siccd dlret dlretx iid permco`,
};

export type FieldKind = keyof typeof FIELD_WORDS;

const KINDS = Object.keys(FIELD_WORDS) as FieldKind[];
const KIND_OF_WORD = new Map(
  KINDS.flatMap((kind) => [...wordSet(FIELD_WORDS[kind])].map((word) => [word, kind] as const)),
);

export const PRICE_KINDS: FieldKind[] = ["adjusted", "totalReturn", "close", "last"];
export const MAIN_KINDS: FieldKind[] = [...PRICE_KINDS, "returns", "logReturns"];

const UNIT = new RegExp(`\\s*[([].*[)\\]]\\s*$|[\\s_]+(in )?(${CURRENCY_CODES})$|^\\d+\\. `);

/** Words that add nothing to a field's name, as in "Trade Close" or "Prezzo di chiusura". */
const FILLERS = wordSet("trade daily day official price px kurs cours cena pret precio prezzo preco koers de di du");
const ABBREVIATED: FieldKind[] = ["close", "open", "high", "low"];
const SHORTEST_ABBREVIATION = 4;

/** The kind of a heading with fillers, whose one other word may be cut short: "Pret inchid.". */
function looseKind(heading: string): FieldKind | undefined {
  const words = heading
    .split(/[\s_.]+/)
    .map(plain)
    .filter(Boolean);
  const [word, ...more] = words.filter((each) => !FILLERS.has(each));
  if (!word || more.length > 0) return undefined;
  if (!heading.endsWith(".") || word.length < SHORTEST_ABBREVIATION) return KIND_OF_WORD.get(word);
  return (
    KIND_OF_WORD.get(word) ??
    [...KIND_OF_WORD].find(([known, kind]) => ABBREVIATED.includes(kind) && known.startsWith(word))?.[1]
  );
}

/** Undefined if the heading is no known field. A unit after it, as in "Close (EUR)", is passed over. */
export function fieldKind(heading: Cell): FieldKind | undefined {
  const bare = String(heading).replace(UNIT, "");
  return KIND_OF_WORD.get(plain(heading)) ?? KIND_OF_WORD.get(plain(bare)) ?? looseKind(bare);
}

/** Splits a heading that holds both, such as "AAPL.Close" or "Adj Close_AAPL". The longest field wins. */
export function splitHeading(heading: Cell): { name: string; field: string } | undefined {
  const text = String(heading).replace(/^\('(.*)', '(.*)'\)$/, "$1|$2");
  const cuts = [...text.matchAll(/[\s._:|/(-]+/g)].map(({ index, 0: gap }) => [
    text.slice(0, index),
    text.slice(index + gap.length).replace(/^([^(]*)\)$/, "$1"),
  ]);
  const readings = [
    ...cuts.map(([name, field]) => ({ name, field })),
    ...cuts.map(([field, name]) => ({ name, field })),
  ];
  return readings
    .filter(({ name, field }) => name && KIND_OF_WORD.has(plain(field)))
    .sort((a, b) => plain(b.field).length - plain(a.field).length || b.name.length - a.name.length)[0];
}

export const isCrspPrice = (field: string): boolean =>
  ["prc", "dlyprc", "mthprc", "bidlo", "askhi", "openprc"].includes(plain(field));
export const isCrspReturn = (field: string): boolean => ["ret", "retx", "dlyret", "mthret"].includes(plain(field));
export const isCompustatPrice = (field: string): boolean => /^prc[chlo][dm]$/.test(plain(field));
