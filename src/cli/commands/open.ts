import { Command } from 'commander';
import { InputError } from '../../rdf/errors.ts';
import { type AnswerFlags, withAnswerFlags } from '../flags.ts';

export function openCommand(): Command {
  return withAnswerFlags(new Command('open'))
    .description('print the answer to a link')
    .argument('<link>', 'a whole link or its part from # on, in quotes')
    .action(async (link: string, flags: AnswerFlags) => {
      const [{ decodeLink }, { inSession }, { answerDraft, answerSparql }] = await Promise.all([
        import('../../query/link.ts'),
        import('../session.ts'),
        import('../answering.ts'),
      ]);
      const { origin, draft, sparql, view } = decodeLink(link);
      if (sparql !== undefined) await inSession(flags, origin, (session) => answerSparql(session, sparql, flags));
      else if (draft) await inSession(flags, origin, (session) => answerDraft(session, draft, flags, view));
      else throw new InputError('This link holds no query.');
    });
}
