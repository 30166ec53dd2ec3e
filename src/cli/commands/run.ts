import { Command } from 'commander';
import { type AnswerFlags, withAnswerFlags } from '../flags.ts';

export function runCommand(): Command {
  return withAnswerFlags(new Command('run'))
    .description('run a SPARQL query as written, and nest its answer')
    .argument('<file>', 'a file with a SELECT or ASK query, or - for standard input')
    .action(async (file: string, flags: AnswerFlags) => {
      const [{ readQueryFile }, { parseSparql }, { inSession }, { answerSparql }] = await Promise.all([
        import('../query-file.ts'),
        import('../../sparql/typed/parse.ts'),
        import('../session.ts'),
        import('../answering.ts'),
      ]);
      const text = await readQueryFile(file);
      // A fault in the query is told at once, before any data is loaded.
      parseSparql(text);
      await inSession(flags, undefined, (session) => answerSparql(session, text, flags));
    });
}
