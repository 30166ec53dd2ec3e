import { SaxesParser } from 'saxes';
import { emptyRow, type RawResults, type RawRow, type RawTerm, type RawTriple } from './results.ts';

interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Element[];
  text: string;
}

/** Reads the XML results format into the shape of the JSON one. Throws where the XML is not well formed. */
export function parseXmlResults(text: string): RawResults {
  const root = child(parse(text), 'sparql');
  const verdict = child(root, 'boolean');
  if (verdict) return { boolean: /^(true|1)$/.test(verdict.text.trim()) };
  const variables = child(root, 'head')?.children.filter(({ name }) => name === 'variable');
  return {
    head: { vars: variables?.map(({ attributes }) => attributes.name ?? '') },
    results: { bindings: child(root, 'results')?.children.map(rowOf) },
  };
}

function parse(text: string): Element {
  const parser = new SaxesParser();
  const document: Element = { name: '', attributes: {}, children: [], text: '' };
  const open = [document];
  const append = (more: string): void => {
    (open.at(-1) ?? document).text += more;
  };
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name: name.slice(name.indexOf(':') + 1), attributes, children: [], text: '' };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', append);
  parser.on('cdata', append);
  parser.write(text).close();
  return document;
}

function child(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find((element) => element.name === name);
}

function rowOf(result: Element): RawRow {
  const row = emptyRow<RawTerm>();
  for (const { attributes, children } of result.children) {
    const [term] = children;
    if (term && term.name !== 'unbound') row[attributes.name ?? ''] = termOf(term);
  }
  return row;
}

function termOf({ name, attributes, children, text }: Element): RawTerm {
  if (name !== 'triple')
    return { type: name, value: text, datatype: attributes.datatype, 'xml:lang': attributes['xml:lang'] };
  const parts = children.flatMap((part) => part.children.map((term) => [part.name, termOf(term)]));
  return { type: name, value: Object.fromEntries(parts) as RawTriple };
}
