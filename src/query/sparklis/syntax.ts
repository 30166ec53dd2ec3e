import { InputError } from '../../rdf/errors.ts';
import { MAX_DEPTH } from '../scope.ts';

/** A link's query is one term, such as `Class("…")`. A number is a term with no arguments. */
export interface Form {
  readonly name: string;
  readonly args: readonly (Form | string)[];
}

export function damaged(why: string): InputError {
  return new InputError(`The Sparklis link is damaged: ${why}.`);
}

const TOKEN = /"(?:[^"\\]|\\.)*"|[\w.+-]+|\S/gs;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b' };

export function parseForm(text: string): Form {
  const tokens = (text.replace(/^\s*\[V\w+\]/, '').match(TOKEN) ?? []).reverse() as string[];
  const read = (depth: number): Form | string => {
    const name = tokens.pop() ?? '';
    if (/^".*"$/s.test(name)) return unquoted(name);
    if (!/^[\w.+-]/.test(name)) throw damaged(name ? `it has a stray ${name}` : 'its query ends too soon');
    if (depth > 3 * MAX_DEPTH) throw damaged('its query is too deep');
    const args: (Form | string)[] = [];
    if (tokens.at(-1) !== '(') return { name, args };
    tokens.pop();
    while (tokens.at(-1) !== ')') {
      args.push(read(depth + 1));
      if (tokens.at(-1) === ',') tokens.pop();
    }
    tokens.pop();
    return { name, args };
  };
  const form = read(0);
  if (typeof form === 'string' || tokens.length) throw damaged('its query is not one sentence');
  return form;
}

/** Letters outside ASCII are written as the decimal numbers of their UTF-8 bytes. */
function unquoted(token: string): string {
  return token.slice(1, -1).replace(/((?:\\\d{3})+)|\\(.)/gs, (_, bytes: string | undefined, letter: string) => {
    if (!bytes) return ESCAPES[letter] ?? letter;
    return new TextDecoder().decode(Uint8Array.from(bytes.split('\\').slice(1), Number));
  });
}

/** A negative position counts from the end. */
export function formAt({ name, args }: Form, position: number): Form {
  const form = args.at(position);
  if (typeof form !== 'object') throw damaged(`a part of ${name} is missing`);
  return form;
}

export function textAt({ name, args }: Form, position: number): string {
  const text = args.at(position);
  if (typeof text !== 'string') throw damaged(`a text of ${name} is missing`);
  return text;
}

export function formsIn(form: Form): Form[] {
  return form.args.map((_, position) => formAt(form, position));
}

export function textsIn(form: Form): string[] {
  return form.args.map((_, position) => textAt(form, position));
}

/** What `Some(…)` holds; nothing for `None`. */
export function optionAt(form: Form, position: number): Form | undefined {
  const option = formAt(form, position);
  return option.name === 'None' ? undefined : formAt(option, 0);
}

/** A form, and all those within it. */
export function formsWithin(form: Form): Form[] {
  return [form, ...form.args.flatMap((argument) => (typeof argument === 'string' ? [] : formsWithin(argument)))];
}
