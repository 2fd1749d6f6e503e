import type { Cell } from "../grid";
import { CURRENCY_CODES, plain, wordSet } from "./words";

/** What a column holds, in the order in which they are preferred as the bank's price. */
const FIELD_WORDS = {
  adjusted: `adjclose adjustedclose adjusted closeadj closeadjusted adjprice adjustedprice adjustedclosingprice adjclosingprice
    bereinigterschluss bereinigterschlusskurs adjschluss adjschlusskurs schlussbereinigt angepassterschlusskurs clotureajustee coursajuste coursdeclotureajuste
    cierreajustado precioajustado preciodecierreajustado chiusuraaggiustata chiusurarettificata chiusuraadj fechamentoajustado fechoajustado
    aangepasteslotkoers skorygowanezamkniecie zamkniecieskorygowane korrigaltzaroar justeradstangning
    adjprcwd adjprcnd 复权收盘价 前复权收盘价 后复权收盘价 調整後終値 終値調整 수정종가 수정주가`,
  totalReturn: "totreturnind totalreturnindex totreturnindex totreturnindexgrossdvds totalreturnindexgrossdividends",
  close: `close closing closeprice closingprice priceclose closelast pxlast pxclose officialclose prc prccd prccm dlyprc mthprc dlyclose trpriceclose
    schluss schlusskurs schlusspreis cloture clot coursdecloture fermeture cierre preciodecierre chiusura prezzodichiusura prezzochiusura fechamento fecho slot slotkoers
    zamkniecie kurszamkniecia zaver zaviracicena zaverecnykurz zaroar zaro inchidere pretinchidere stangning stangningskurs slutkurs sluttkurs lukkekurs paatoskurssi kapanis
    clsprc mclsprc wclsprc 收盘 收盘价 日收盘价 收盤 收盤價 終値 종가 закрытие ценазакрытия κλείσιμο`,
  last: `last lastprice lasttrade price prices px shareprice stockprice kurs letzter letzterkurs zuletzt preis dernier derniercours cours prix ultimo precio prezzo preco laatste koers
    ostatnio cena kurz utolso arfolyam pret senaste terakhir simdi nav цена 股价 最新价 株価 현재가`,
  returns:
    "ret return returns dlyret mthret dailyreturn simplereturn totalreturn rendite rendement rendimiento rendimento stopazwrotu dretwd dretnd mretwd 收益率",
  logReturns: "logreturn logreturns logret lnret",
  open: `open opening openprice openingprice priceopen pxopen openprc prcod dlyopen eroffnung eroffnungskurs erster ouverture ouv apertura abertura openingskoers
    otwarcie kursotwarcia otevreni nyito nyitoar deschidere oppning pembukaan acilis opnprc 开盘 开盘价 開盤價 始値 시가 открытие откр`,
  high: `high highprice pricehigh pxhigh askhi prchd dlyhigh max hoch hochst tageshoch haut plushaut maximo maxima massimo hoog hoogste najwyzszy maksimum kursmaksymalny maximum maxim hogsta tertinggi yuksek hiprc 最高 最高价 最高價 高値 고가 максимум макс`,
  low: `low lowprice pricelow pxlow bidlo prcld dlylow min tief tiefst tagestief bas plusbas minimo minima laag laagste najnizszy minimum kursminimalny minim lagsta terendah dusuk loprc 最低 最低价 最低價 安値 저가 минимум мин`,
  cap: "marketcap mktcap mcap cap marketvalue marketcapitalization marketcapitalisation curmktcap dlycap marktkapitalisierung mktval mktvalue borsenwert totalmv dsmvtll 总市值 時価総額 시가총액",
  factor: "ajexdi ajexm",
  volume:
    "volume vol pxvolume volumen wolumen volumi objem forgalom stucke turnoverbyvolume dnshrtrd 成交量 出来高 거래량 объем",
  other: `umsatz turnover turnoverrate amount peratio pricetobook dividendyield sharesoutstanding preclose prevclose previousclose
    pctchg dsmvosd dnvaltrd markettype trdsta 成交额 涨跌幅 涨跌额 换手率 vwap dividends dividend stocksplits splits capitalgains change chg changepct
    veranderung variation var zmiana perubahan retx shrout cshoc cshtrd trfd cfacpr cfacshr bid ask numberofshares numberoftrades trades
    adjopen adjhigh adjlow adjvolume exdividend splitratio shrcd exchcd siccd dlret dlretx iid permco`,
};

export type FieldKind = keyof typeof FIELD_WORDS;

const KINDS = Object.keys(FIELD_WORDS) as FieldKind[];
const KIND_OF_WORD = new Map(
  KINDS.flatMap((kind) => [...wordSet(FIELD_WORDS[kind])].map((word) => [word, kind] as const)),
);

/** The field of a column headed by its bank's name alone, beside others that add a field to that name. */
export const BARE_FIELD = "Main column";

export const PRICE_KINDS: FieldKind[] = ["adjusted", "totalReturn", "close", "last"];
export const MAIN_KINDS: FieldKind[] = [...PRICE_KINDS, "returns", "logReturns"];

const UNIT = new RegExp(`\\s*[([（].*[)\\]）]\\s*$|[\\s_]+(in )?(${CURRENCY_CODES})$|^\\d+\\. `);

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
