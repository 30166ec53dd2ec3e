import { Command } from 'commander';
import { type QuestionFlags, withQuestionFlags } from '../flags.ts';

export function suggestCommand(): Command {
  return withQuestionFlags(new Command('suggest'), ['json'])
    .description('print the steps that can come next')
    .argument('[step...]', 'the steps so far, one an argument')
    .action(async (steps: string[], flags: QuestionFlags & { readonly format: 'table' | 'json' }) => {
      const [{ inSession }, { printSuggestions }] = await Promise.all([
        import('../session.ts'),
        import('../offers.ts'),
      ]);
      await inSession(flags, undefined, async (session) =>
        printSuggestions(session, await session.explorer.follow(steps), flags.format),
      );
    });
}
