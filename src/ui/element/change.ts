/** What a builder holds, as plain data. It is the `detail` of its `change` event. */
export interface QuerentChange {
  /** The fragment of a link, such as `#q1.…`. It opens in the app, and as the `query` attribute. */
  readonly link: string;
  /** Empty while nothing is asked, and while SPARQL is run as written. */
  readonly sentence: string;
  /** One standard query for the flat answer. Empty while nothing is asked. */
  readonly sparql: string;
}
