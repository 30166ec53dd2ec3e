import { type Command, InvalidArgumentError, Option } from 'commander';
import { FORMATS, type Format } from '../export/formats.ts';

export interface SourceFlags {
  readonly data?: string[];
  readonly endpoint?: string;
  readonly graph?: string[];
}

export interface QuestionFlags extends SourceFlags {
  readonly language?: string;
  /** Seconds. */
  readonly timeout?: number;
  readonly encoding?: string;
}

export interface AnswerFlags extends QuestionFlags {
  readonly format: Format | 'table';
  readonly limit?: number;
  readonly iris?: true;
}

const CREDENTIALS = `
Environment:
  QUERENT_USER, QUERENT_PASSWORD, or QUERENT_TOKEN
      credentials for the endpoint that --endpoint names, and for no other`;

/** Timers overflow past 24 days. */
const LONGEST_TIMEOUT = 2_000_000;

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(text: string, most: number = Number.MAX_SAFE_INTEGER): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number, 0 or more.');
  if (Number(text) > most) throw new InvalidArgumentError(`Give at most ${most}.`);
  return Number(text);
}

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number of seconds, more than 0.');
  return Math.min(Number(text), LONGEST_TIMEOUT);
}

function languageTag(text: string): string {
  if (!/^[a-z]{2,8}(-[a-z0-9]{1,8})*$/i.test(text)) throw new InvalidArgumentError('Give a tag such as en or pt-BR.');
  return text.toLowerCase();
}

export function withSourceFlags(command: Command): Command {
  return command
    .option('--data <file>', 'an RDF file, or its URL (repeatable)', repeated)
    .addOption(new Option('--endpoint <url>', 'a SPARQL endpoint').conflicts('data'))
    .option('--graph <iri>', 'read only this named graph (repeatable)', repeated)
    .addHelpText('after', CREDENTIALS);
}

export function withQuestionFlags(command: Command, formats: readonly string[]): Command {
  return withSourceFlags(command)
    .addOption(new Option('--format <format>', 'what to print').choices(['table', ...formats]).default('table'))
    .option('--language <tag>', 'the language of labels and of the sentence (default: en)', languageTag)
    .option('--timeout <seconds>', 'the time limit of each request to an endpoint', seconds)
    .option('--encoding <name>', 'the text encoding of the data files, if it is not UTF-8');
}

export function withAnswerFlags(command: Command): Command {
  return withQuestionFlags(command, Object.keys(FORMATS))
    .option('--limit <rows>', 'print only the first outer rows, each of them whole', (text) => wholeNumber(text))
    .option('--iris', 'write things as IRIs, not labels');
}
