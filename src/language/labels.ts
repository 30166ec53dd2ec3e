export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** The words of a label, which may be written as an identifier: `hasCity`, `birth_date`. */
export function wordsOf(label: string): string[] {
  const boundary = /[ _]|(?<=\p{Ll}{2}|\p{Lu}\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
  const words = label.split(label.includes(' ') ? ' ' : boundary).filter(Boolean);
  return words.length ? words : [label];
}

/**
 * The words of a label as they stand inside a sentence. Acronyms and `proper` words keep their capitals. So do all the
 * words of a label that plainly chose them: one with a capital after its first word, and a word with none that a title
 * would have given one, as it does to all but `minor` words.
 */
export function sentenceWords(label: string, proper: ReadonlySet<string>, minor: ReadonlySet<string>): string[] {
  const words = wordsOf(label);
  const isCapitalized = (word: string): boolean => /^\p{Lu}[\p{Ll}'’-]+\p{P}?$/u.test(word);
  const hasSmall =
    label.includes(' ') && words.some((word, index) => /^\p{Ll}/u.test(word) && !(index && minor.has(word)));
  const isName = (word: string, index: number): boolean =>
    proper.has(word.toLowerCase()) || (hasSmall && (index > 0 || isCapitalized(words[1] ?? '')));
  return words.map((word, index) => (isCapitalized(word) && !isName(word, index) ? word.toLowerCase() : word));
}
