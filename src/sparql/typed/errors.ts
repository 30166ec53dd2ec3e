import { InputError } from '../../rdf/errors.ts';

/** A fault at a place in the user's own text. The message gives the place too. */
export class SparqlSyntaxError extends InputError {
  override readonly name: string = 'SparqlSyntaxError';
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 code units. */
  readonly column: number;

  constructor(reason: string, text: string, offset: number) {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    const [line, column] = [lines.length, (lines.at(-1)?.length ?? 0) + 1];
    super(`Line ${line}, column ${column}: ${reason}`);
    this.line = line;
    this.column = column;
  }
}
