export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** The words of a label, which may be written as an identifier (`hasCity`, `BIRTH_DATE`) or after a code (`P4 has…`). */
function wordsOf(label: string): string[] {
  const boundary = /[ _]|(?<=\p{Ll}{2}|\p{Lu}\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
  const bare = label.replace(/^[EP]\d+i?[ _](?=\p{L}{2})|(?<=\p{L})(\(s\)|-$)/gu, '');
  const cased = /^[A-Z]{2,}(_[A-Z]{2,})+$/.test(bare) ? bare.toLowerCase() : bare;
  const words = cased.split(cased.includes(' ') ? ' ' : boundary).filter(Boolean);
  return words.length ? words : [label];
}

/**
 * The words of a label as they stand inside a sentence. Acronyms, `proper` words and what follows "the" keep their
 * capitals. So does a label that chose them, as is plain from a word in lower case that is not a `minor` one.
 */
export function sentenceWords(label: string, proper: ReadonlySet<string>, minor: ReadonlySet<string>): string[] {
  const words = wordsOf(label);
  const isCapitalized = (word: string): boolean => /^\p{Lu}[\p{Ll}'’-]+\p{P}?$/u.test(word);
  const hasSmall =
    label.includes(' ') && words.some((word, index) => /^\p{Ll}/u.test(word) && !(index && minor.has(word)));
  const isName = (word: string, index: number): boolean =>
    proper.has(word.toLowerCase()) ||
    words.slice(1, index).includes('the') ||
    (hasSmall && (index > 0 || isCapitalized(words[1] ?? '')));
  return words.map((word, index) => (isCapitalized(word) && !isName(word, index) ? word.toLowerCase() : word));
}
