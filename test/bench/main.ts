// npm run bench -- [DATA CASES] [--only PART,...] [--wide PROPERTY,...]
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { agreementOnVirtuoso } from './agreement.ts';
import { scriptSize, stepsInBrowser } from './browser.ts';
import { copies, openData, withVirtuoso } from './data.ts';
import { frames, generatedSparql, nesting, wideQuery } from './queries.ts';
import { hundredTimes, JOBS, tenTimes } from './scale.ts';
import { openGraph, stepsOnVirtuoso, walksOf } from './steps.ts';

const text = { type: 'string' };
const { positionals, values } = parseArgs({ allowPositionals: true, options: { only: text, wide: text, job: text } });

async function runJob() {
  const { job, input } = JSON.parse(readFileSync(values.job, 'utf8'));
  const result = await JOBS[job](input);
  console.log(JSON.stringify({ ...result, memory: process.resourceUsage().maxRSS / 1000 }));
  process.exit(0);
}

async function runParts() {
  const [path = 'public/demo/world.ttl.gz', casesPath = 'test/bench/demo.json'] = positionals;
  const cases = JSON.parse(readFileSync(casesPath, 'utf8'));
  const source = await openData(path);
  const walks = await walksOf(source, cases);
  const starts = cases.map(({ steps }) => steps[0]).filter((step) => step.startsWith('a '));
  const uses = (step) => starts.filter((other) => other === step).length;
  const [commonest] = starts.toSorted((a, b) => uses(b) - uses(a));

  const parts = {
    browser: () => stepsInBrowser(path, cases),
    queries: async () => [
      ...(await generatedSparql('Oxigraph', source, cases, walks)),
      ...(await frames('Oxigraph', source)),
    ],
    virtuoso: async () =>
      withVirtuoso((await copies(source, 1)).path, 18980, async (url) => {
        const remote = await openGraph(url);
        const steps = await stepsOnVirtuoso(url, walks);
        return [
          ...steps,
          ...(await generatedSparql('Virtuoso', remote, cases, walks)),
          ...(await frames('Virtuoso', remote)),
          ...(await scriptSize(url)),
        ];
      }),
    wide: () => wideQuery(source, commonest, values.wide?.split(',')),
    nesting,
    agreement: agreementOnVirtuoso,
    ten: () => tenTimes(source, walks),
    hundred: () => hundredTimes(source, walks),
  };
  const chosen =
    values.only?.split(',') ?? Object.keys(parts).filter((name) => !['hundred', 'agreement'].includes(name));
  const unknown = chosen.find((name) => !(name in parts));
  if (unknown) throw new Error(`There is no part "${unknown}". Choose among ${Object.keys(parts).join(', ')}.`);
  const hasVirtuoso = spawnSync('sh', ['-c', 'command -v virtuoso-t']).status === 0;

  const print = (cells) => console.log(`| ${cells.map((cell) => cell.replace(/^ +/, '– ')).join(' | ')} |`);
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node.js ${process.versions.node}\n`);
  print(['What', 'Measured', 'Target', '']);
  print(['---', '---', '---', '---']);
  for (const name of chosen) {
    const isBlocked = !hasVirtuoso && ['virtuoso', 'hundred', 'agreement'].includes(name);
    for (const row of isBlocked ? [[name, 'not run: Virtuoso is not installed', '', '']] : await parts[name]())
      print(row);
  }
}

await (values.job ? runJob() : runParts());
