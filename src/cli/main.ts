#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError, messageOf } from '../rdf/errors.ts';
import { askCommand } from './commands/ask.ts';
import { explainCommand } from './commands/explain.ts';
import { openCommand } from './commands/open.ts';
import { runCommand } from './commands/run.ts';
import { serveCommand } from './commands/serve.ts';
import { suggestCommand } from './commands/suggest.ts';
import { note } from './terminal.ts';

const SOURCE_FAILED = 1;
const BAD_INPUT = 2;

const program = new Command('querent')
  .description('Question an RDF graph in plain steps, and read the answer as a nested table.')
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text) => note(text.replace(/^error: /, '').trimEnd()) });

for (const command of [serveCommand(), askCommand(), suggestCommand(), openCommand(), runCommand(), explainCommand()]) {
  program.addCommand(command.copyInheritedSettings(program));
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as `head`, is no failure.
  if (error.code === 'EPIPE') process.exit(0);
  note(`Cannot write the output: ${error.message}`);
  process.exit(SOURCE_FAILED);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else {
    note(messageOf(error));
    process.exitCode = error instanceof InputError ? BAD_INPUT : SOURCE_FAILED;
  }
}
