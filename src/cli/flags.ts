import { type Command, InvalidArgumentError, Option } from 'commander';
import { FORMATS, type Format, isBinary } from '../export/formats.ts';
import { InputError } from '../rdf/errors.ts';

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
  readonly output?: string;
}

const CREDENTIALS = `
Environment:
  QUERENT_USER, QUERENT_PASSWORD, or QUERENT_TOKEN
      credentials for the endpoint that --endpoint names, and for no other`;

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
  return Number(text);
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
    .option('--iris', 'write things as IRIs, not labels')
    .option('--output <file>', 'write to this file, in the format that its ending names unless --format is given')
    .hook('preAction', settleFormat);
}

/** Runs before any data is loaded, so that a wrong pair of flags is told at once. */
function settleFormat(command: Command): void {
  const { format, output } = command.opts<AnswerFlags>();
  if (output === undefined && isBinary(format) && process.stdout.isTTY) {
    throw new InputError(`${FORMATS[format].name} is not text. Give --output FILE, or redirect the output.`);
  }
  if (output === undefined || format !== 'table') return;
  if (command.getOptionValueSource('format') !== 'default') {
    throw new InputError('The table is for the screen. With --output, give another --format.');
  }
  const formats = Object.entries(FORMATS);
  const [named] = formats.find(([, { extension }]) => output.toLowerCase().endsWith(`.${extension}`)) ?? [];
  const endings = formats.map(([, { extension }]) => `.${extension}`).join(', ');
  if (!named) throw new InputError(`Give --format, or a name for ${output} that ends in one of ${endings}.`);
  command.setOptionValue('format', named);
}
