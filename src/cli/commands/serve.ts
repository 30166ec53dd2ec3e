import { Command } from 'commander';
import { credentialsOf } from '../credentials.ts';
import { type SourceFlags, wholeNumber, withSourceFlags } from '../flags.ts';
import { print } from '../terminal.ts';

export function serveCommand(): Command {
  return withSourceFlags(new Command('serve'))
    .description('serve the app on this machine, and print its address')
    .option('--port <number>', 'the port, or 0 for any free one (default: 4747)', (text) => wholeNumber(text, 65_535))
    .action(async ({ port, data, endpoint, graph }: SourceFlags & { readonly port?: number }) => {
      const { serve } = await import('../serve.ts');
      const credentials = endpoint === undefined ? undefined : credentialsOf(process.env);
      const { url } = await serve({ port, data, endpoint, graphs: graph, credentials });
      await print(`Querent is at ${url}\n`);
    });
}
