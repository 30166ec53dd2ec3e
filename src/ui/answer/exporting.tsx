import { createSignal, type JSX, Match, Switch } from 'solid-js';
import { FORMATS, type Format } from '../../export/formats.ts';
import { Button } from '../controls/Button.tsx';
import { createMenu, type MenuItem } from '../controls/Menu.tsx';
import { Failure, Progress } from '../controls/Notice.tsx';
import { createJob } from '../state/task.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';

/** The formats that hold either labels or IRIs, and so are offered both ways. */
const EITHER_WAY: readonly Format[] = ['csv', 'tsv', 'arrow', 'parquet'];

/** The button that exports the answer, and the notice of how that goes. An export goes on while the query changes. */
export function createExport(): { Button: () => JSX.Element; Notice: () => JSX.Element } {
  const { answer } = useWorkspace();
  const say = useWords().export;
  const menu = createMenu();
  const job = createJob();
  const [progress, setProgress] = createSignal({ done: 0, total: 0 });

  function start(format: Format, labels: boolean): void {
    const answered = answer.value();
    if (!answered) return;
    const onProgress = (done: number, total: number): void => void setProgress({ done, total });
    onProgress(0, 0);
    job.start(async (signal) => {
      const { download } = await import('./download.ts');
      await download(answered, { format, labels, signal, onProgress });
    });
  }

  const items = (Object.keys(FORMATS) as Format[]).flatMap((format): MenuItem[] => {
    const { name } = FORMATS[format];
    if (!EITHER_WAY.includes(format)) return [{ label: name, run: () => start(format, true) }];
    return [
      { label: say.withLabels(name), run: () => start(format, true) },
      { label: say.withIris(name), run: () => start(format, false) },
    ];
  });

  return {
    Button: () => (
      <>
        <Button
          label={say.button}
          icon="download"
          look="quiet"
          bare="narrow"
          aria-haspopup="menu"
          disabled={answer.status() !== 'idle' || job.status() === 'pending'}
          onClick={(event) => menu.open(event.currentTarget, { title: say.title, items })}
        />
        <menu.Menu />
      </>
    ),
    Notice: () => (
      <Switch>
        <Match when={job.status() === 'pending'}>
          <Progress
            text={say.progress(progress().done, progress().total)}
            share={progress().total ? progress().done / progress().total : undefined}
            onCancel={job.cancel}
          />
        </Match>
        <Match when={job.status() === 'failed'}>
          <Failure title={say.failed} error={job.error()} onDismiss={job.reset} />
        </Match>
      </Switch>
    ),
  };
}
