// The little that a client must know of a query's text, in whatever dialect it is written.

const OPAQUE =
  /#[^\n\r]*|<[^<>"{}|^`\s]*>|("""|''')(?:\\.|(?!\1)[^\\])*\1|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\\./gs;

/** A query without its comments, and with `<>` for each IRI and string. */
function skeleton(text: string): string {
  return text.replace(OPAQUE, (part) => (part.startsWith('#') ? ' ' : '<>'));
}

/** Whether one of the keywords, given as `A|B`, stands in the query other than as part of a name. */
export function hasKeyword(text: string, keywords: string): boolean {
  const keyword = new RegExp(`(?<![\\p{L}\\p{N}_?$:@-])(${keywords})(?![\\p{L}\\p{N}_:-])`, 'iu');
  return keyword.test(text) && keyword.test(skeleton(text));
}

/** The LIMIT of the outermost query. */
export function ownLimit(text: string): number {
  const limit = /\bLIMIT\s+(\d+)\s*(OFFSET\s+\d+\s*)?$/i.exec(skeleton(text))?.[1];
  return limit === undefined ? Number.POSITIVE_INFINITY : Number(limit);
}

/** Some engines run an update that is sent as a query. */
export function isReadOnly(text: string): boolean {
  const form = /^\s*((BASE|VERSION|PREFIX\s*[^\s:]*:)\s*<>\s*)*(SELECT|ASK)\b/i;
  return form.test(skeleton(text)) && !hasKeyword(text, 'INSERT|DELETE|LOAD|CLEAR|CREATE|DROP|COPY|MOVE|ADD|MODIFY');
}
