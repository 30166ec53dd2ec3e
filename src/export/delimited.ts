// This build of the library needs nothing from Node.js, so it serves the app and the command line alike.
import { stringify } from 'csv-stringify/browser/esm/sync';
import { flatCells } from '../nest/nest.ts';
import { columnsIn, withDistinctColumns } from '../nest/schema.ts';
import { NUMBER_PATTERN } from '../rdf/datatypes.ts';
import type { Term } from '../rdf/term.ts';
import type { Job, Writer } from './writer.ts';

const FORMULA = /^([\t\r\n]|\s*[=+\-@＝＋－＠])/;
const NUMBER = new RegExp(NUMBER_PATTERN);
const LINES_AT_ONCE = 500;

/** A spreadsheet shows what follows an apostrophe as text. A signed number is no formula, and stays a number. */
function inert(text: string): string {
  return FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}

/** The flat answer for a spreadsheet, quoted as RFC 4180 says. */
export function delimited({ answer: { schema, truth }, label }: Job, delimiter: string, newline: string): Writer {
  const header = truth === undefined ? columnsIn(withDistinctColumns(schema)) : ['answer'];
  const options = {
    delimiter,
    record_delimiter: newline,
    // Spreadsheets also split on these, depending on their locale.
    quoted_match: /[\r\n\t;]/,
    // Readers skip a blank line, so a lone missing value must show.
    quoted_empty: header.length === 1 || undefined,
  };
  const text = (term: Term | undefined): string => {
    if (!term || term.kind === 'literal') return term?.value ?? '';
    return label?.(term) ?? (term.kind === 'blank' ? `_:${term.value}` : term.value);
  };
  return {
    head: stringify([header.map(inert)], options),
    *records(rows) {
      const lines: string[][] = [];
      for (const cells of flatCells(rows, schema)) {
        lines.push(cells.map((term) => inert(text(term))));
        if (lines.length === LINES_AT_ONCE) yield stringify(lines.splice(0), options);
      }
      yield stringify(lines, options);
    },
    separator: '',
    tail: truth === undefined ? '' : `${truth}${newline}`,
  };
}
