import { Command } from 'commander';
import { type QuestionFlags, withQuestionFlags } from '../flags.ts';

export function explainCommand(): Command {
  return withQuestionFlags(new Command('explain'), ['json'])
    .description('turn SPARQL queries and links into sentences; it contacts no source unless given one')
    .argument('<input...>', 'a .rq file, - for standard input, or a Querent or Sparklis link in quotes')
    .action(async (inputs: string[], flags: QuestionFlags & { readonly format: 'table' | 'json' }) => {
      const { printExplanations } = await import('../explaining.ts');
      await printExplanations(inputs, flags);
    });
}
