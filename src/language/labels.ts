export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** The words of a label, which may be written as an identifier: `hasCity`, `birth_date`. */
export function wordsOf(label: string): string[] {
  const isIdentifier = !label.includes(' ');
  const spaced = isIdentifier
    ? label
        .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
        .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
        .replaceAll('_', ' ')
    : label;
  const words = spaced.split(' ').filter(Boolean);
  return words.length ? words : [label];
}

/**
 * Takes the capitals off common words. Acronyms keep theirs, and so do names: `proper` words, and the capitals that a
 * label sets among words that have none.
 */
export function uncapitalized(words: readonly string[], proper: ReadonlySet<string>, keepsInner: boolean): string[] {
  return words.map((word, index) => {
    const isCapitalized = /^\p{Lu}[\p{Ll}'’-]+$/u.test(word);
    const isName = proper.has(word.toLowerCase()) || (keepsInner && index > 0);
    return isCapitalized && !isName ? word.toLowerCase() : word;
  });
}

/** Whether a label's capitals are chosen, as in "member of Parliament", rather than put on every word. */
export function hasChosenCapitals(label: string, minor: ReadonlySet<string>): boolean {
  const words = label.split(' ');
  return words.length > 1 && words.some((word, index) => /^\p{Ll}/u.test(word) && (index === 0 || !minor.has(word)));
}
