const QUERY = /^(?:[^\s<{]*?[?&#])?(?:sparklis-)?query=(?:\[V|%5BV|(?:Return|Seq)(?:\(|%28))/i;

/** Whether this is a Sparklis link, or the query string of one. */
export function isSparklisLink(text: string): boolean {
  return QUERY.test(text.trim());
}
