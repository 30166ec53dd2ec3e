import { type Accessor, createMemo } from 'solid-js';
import type { Answer, AnswerOptions } from '../../explore/answer.ts';
import type { Explorer } from '../../explore/explorer.ts';
import { isEmpty } from '../../query/columns.ts';
import { evaluatedQuery } from '../../query/evaluated.ts';
import type { Draft } from '../../query/tree.ts';
import { firstPage, partsOf, termsShown } from '../answer/parts.ts';
import { same } from './same.ts';
import type { Session } from './session.ts';
import { createTask, type Task } from './task.ts';
import { yielding } from './yielding.ts';

/** The setting that holds "view by" for a typed query. A built one holds its own. */
export const VIEW_BY = 'by';

type Question = { readonly draft: Draft } | { readonly sparql: string; readonly viewBy: readonly string[] };

export interface Request {
  readonly explorer: Explorer;
  readonly question: Question;
}

/** An answer whose first rows have their labels, so that it can be shown at once. */
export interface Answered extends Request {
  readonly answer: Answer;
}

/** A view is made anew for each answer that has rows. */
export interface ViewProps {
  answered: Answered;
}

export async function ask({ explorer, question }: Request, options: AnswerOptions): Promise<Answer> {
  if ('draft' in question) return explorer.answer(question.draft, options);
  const { runSparql } = await import('../../explore/run.ts');
  return runSparql(explorer, question.sparql, { ...options, viewBy: question.viewBy });
}

/** Follows the session. A move of the focus that changes nothing in what is evaluated asks nothing. */
export function createAnswer(session: Session, explorer: Accessor<Explorer | undefined>): Task<Answered> {
  function question(): Question | undefined {
    const sparql = session.typed();
    if (sparql !== undefined) return { sparql, viewBy: session.setting(VIEW_BY) };
    return isEmpty(session.query()) ? undefined : { draft: session.draft() };
  }
  const asked = createMemo(question, undefined, { equals: (a, b) => same(gist(a), gist(b)) });
  function request(): Request | undefined {
    const [current, question] = [explorer(), asked()];
    return current && question && { explorer: current, question };
  }

  return createTask(request, (current, signal) => yielding(signal, () => answered(current, signal)));
}

async function answered(request: Request, signal: AbortSignal): Promise<Answered> {
  const answer = await ask(request, { signal });
  const terms = partsOf(answer).flatMap(({ table }) => [...termsShown(firstPage(table))]);
  await request.explorer.loadLabels(terms, signal);
  return { ...request, answer };
}

function gist(question: Question | undefined): unknown {
  return question && 'draft' in question ? [question.draft.query, evaluatedQuery(question.draft)] : question;
}
