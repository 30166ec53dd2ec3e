import { Command } from 'commander';
import { type AnswerFlags, withAnswerFlags } from '../flags.ts';

export function askCommand(): Command {
  return withAnswerFlags(new Command('ask'))
    .description('build a query step by step, and print its sentence and its answer')
    .argument('<step...>', 'one step an argument, such as "a Country" "has population" "> 1000000"')
    .action(async (steps: string[], flags: AnswerFlags) => {
      const [{ inSession }, { answerDraft }] = await Promise.all([import('../session.ts'), import('../answering.ts')]);
      await inSession(flags, undefined, async (session) =>
        answerDraft(session, await session.explorer.follow(steps), flags),
      );
    });
}
