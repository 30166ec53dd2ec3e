/** How an engine departs from the standard, or from the others, in ways that a plan must allow for. */
export interface Dialect {
  /** One integer divided by another is rounded down. */
  readonly dividesWholly: boolean;
  /** A product or quotient is missing where it does not fit in a fixed-size integer or decimal. */
  readonly overflows: boolean;
  /** Division by zero fails the whole query, so `1/0` cannot stand for a missing value. */
  readonly failsOnZero: boolean;
  /** Aggregates pass over missing values, and give none for nothing, as in SQL. */
  readonly skipsMissing: boolean;
  /** A summary with no groups loses its one row where the optimizer proves that nothing matches. */
  readonly dropsEmptySummary: boolean;
  /** `"a"` and `"a"^^xsd:string` are different terms. */
  readonly twoStrings: boolean;
  /** MIN and MAX over a whole table give nothing for text as it is stored. */
  readonly dropsStoredText: boolean;
  /** A comparison with a missing value is false, where it should be missing too. */
  readonly twoValued: boolean;
  /** The compiler fails on a sorted summary whose outputs repeat an IF or a COALESCE, or read an unbound variable. */
  readonly failsOnCases: boolean;
  /** Within EXISTS, it orders triples as if nothing were bound outside, and so may scan for each row. */
  readonly blindExists: boolean;
  /** A subquery that is joined to something may ignore one of its FILTER EXISTS. */
  readonly losesExists: boolean;
  /** It wrongly drops options of a UNION: one that is a VALUES, and one that a later filter seems to rule out. */
  readonly prunesOptions: boolean;
  /** A plain COUNT of a subquery's variable counts the rows that lack it too. */
  readonly countsGaps: boolean;
  /** A filter that makes a number equal to another may leave it missing in the result. */
  readonly mergesEquals: boolean;
  /** 5 and 5.0 make one group. */
  readonly groupsByValue: boolean;
  /** A repeated property may be refused unless a plain step starts it. */
  readonly needsPathStart: boolean;
  /** DISTINCT and GROUP BY may keep apart rows that lack the same value, and an OPTIONAL with a LIMIT is a plain join. */
  readonly splitsGaps: boolean;
  /** Regular expressions match bytes, not letters. */
  readonly bytewiseRegex: boolean;
  /** A computed true or false comes back as 1 or 0. */
  readonly numericBooleans: boolean;
  /** A blank node has the same label in every result. */
  readonly stableBlanks: boolean;
  /** A sorted query may reach no further than this row; a sorted subquery may, and keeps its order. */
  readonly sortLimit?: number;
  /** The property that searches its text index. */
  readonly textIndex?: string;
}

const STANDARD: Dialect = {
  dividesWholly: false,
  overflows: false,
  failsOnZero: false,
  skipsMissing: false,
  dropsEmptySummary: false,
  twoStrings: false,
  dropsStoredText: false,
  twoValued: false,
  failsOnCases: false,
  blindExists: false,
  losesExists: false,
  countsGaps: false,
  mergesEquals: false,
  prunesOptions: false,
  groupsByValue: false,
  needsPathStart: false,
  splitsGaps: false,
  bytewiseRegex: false,
  numericBooleans: false,
  stableBlanks: false,
};

/** What Oxigraph needs is standard SPARQL too, and an engine that gives no sign of its make may be Oxigraph. */
const CAUTIOUS: Dialect = { ...STANDARD, overflows: true, blindExists: true, dropsEmptySummary: true };

const DIALECTS: Readonly<Record<string, Dialect>> = {
  unknown: CAUTIOUS,
  oxigraph: { ...CAUTIOUS, stableBlanks: true },
  virtuoso: {
    ...STANDARD,
    dividesWholly: true,
    failsOnZero: true,
    skipsMissing: true,
    twoStrings: true,
    dropsStoredText: true,
    twoValued: true,
    failsOnCases: true,
    losesExists: true,
    countsGaps: true,
    mergesEquals: true,
    prunesOptions: true,
    groupsByValue: true,
    needsPathStart: true,
    splitsGaps: true,
    bytewiseRegex: true,
    numericBooleans: true,
    stableBlanks: true,
    sortLimit: 10_000,
    textIndex: 'bif:contains',
  },
};

/** An engine that is not in the table is taken at the standard's word. */
export function dialectOf(engine: string): Dialect {
  return DIALECTS[engine] ?? STANDARD;
}
