import { Command } from 'commander';
import type { Link } from '../../query/link.ts';
import { isSparklisLink } from '../../query/sparklis/address.ts';
import { InputError } from '../../rdf/errors.ts';
import { type AnswerFlags, withAnswerFlags } from '../flags.ts';
import { note } from '../terminal.ts';

export function openCommand(): Command {
  return withAnswerFlags(new Command('open'))
    .description('print the answer to a Querent or Sparklis link')
    .argument('<link>', 'a whole link or its part from # on, in quotes')
    .action(async (link: string, flags: AnswerFlags) => {
      const [{ decodeLink }, { inSession }, { answerDraft, answerSparql }] = await Promise.all([
        import('../../query/link.ts'),
        import('../session.ts'),
        import('../answering.ts'),
      ]);
      const { origin, draft, sparql, view } = isSparklisLink(link) ? await fromSparklis(link) : decodeLink(link);
      if (sparql !== undefined) await inSession(flags, origin, (session) => answerSparql(session, sparql, flags));
      else if (draft) await inSession(flags, origin, (session) => answerDraft(session, draft, flags, view));
      else throw new InputError('This link holds no query.');
    });
}

async function fromSparklis(link: string): Promise<Link> {
  const { importSparklis } = await import('../../query/sparklis/index.ts');
  const { origin, draft, notes } = importSparklis(link);
  for (const message of notes) note(message);
  return { origin, draft };
}
