import { ErrorBoundary, type JSX, Suspense } from 'solid-js';
import { useWords } from '../words/context.ts';
import { Skeleton } from './Blank.tsx';
import { Failure } from './Notice.tsx';

/** Surrounds a part whose code loads on demand, so that the rest goes on if it is slow or breaks. */
export function LazyBoundary(props: { children: JSX.Element }): JSX.Element {
  const words = useWords();
  return (
    <ErrorBoundary fallback={(error: unknown) => <Failure title={words.partFailed} error={error} />}>
      <Suspense fallback={<Skeleton />}>{props.children}</Suspense>
    </ErrorBoundary>
  );
}
