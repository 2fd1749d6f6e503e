/** What an analysis needs from the common test, in a file of `test/common` under its name. Most need none. */
export interface CommonCase {
  /** The market has banks B0 to B6 and 900 weekdays from 4 January 2010. The as-of date tried is 2013-01-15. */
  settings?: Record<string, unknown>;
  /** Result keys, at any depth, that depend on the banks' order, such as those from random draws; `true` for the whole. */
  orderDependent?: string[] | true;
  /** How far reordering may move a number, as an optimiser's last steps do. 1e-6 unless given. */
  tolerance?: number;
  /** It has something to say about one bank alone, or about two dates. */
  takesOneBank?: boolean;
  takesFewDates?: boolean;
}
