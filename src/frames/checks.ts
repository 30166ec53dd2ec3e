import { closest } from 'fastest-levenshtein';
import { InputError } from '../rdf/errors.ts';

/** Anything that a program may have passed, for a message. */
export function quoted(given: unknown): string {
  return typeof given === 'string' ? `“${given}”` : typeof given === 'object' ? 'this object' : String(given);
}

/** The compiler checks the same, but not for plain JavaScript, nor for names that are read at run time. */
export function oneOf<Choice extends string>(given: unknown, choices: readonly Choice[], noun: string): Choice {
  const choice = choices.find((other) => other === given);
  if (choice !== undefined) return choice;
  const hint = typeof given === 'string' && choices.length > 2 ? ` Is it “${closest(given, choices)}”?` : '';
  throw new InputError(`There is no ${noun} ${quoted(given)}.${hint} Choose from: ${choices.join(', ')}.`);
}

/** The names of a table's columns: at least one, and none twice. */
export function checkNames(names: readonly unknown[]): void {
  if (names.length === 0) throw new InputError('Give at least one column.');
  for (const [index, name] of names.entries()) {
    if (typeof name !== 'string' || name === '') throw new InputError(`A column cannot be named ${quoted(name)}.`);
    if (names.indexOf(name) < index) throw new InputError(`There is already a column “${name}”.`);
  }
}

export function wholeNumber(given: number, noun: string): number {
  if (Number.isSafeInteger(given) && given >= 0) return given;
  throw new InputError(`The ${noun} must be a whole number, 0 or more, not ${quoted(given)}.`);
}
