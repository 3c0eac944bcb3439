/** `npm run fuzz`: plays random scenarios on a real server and on the engine, and shrinks each disagreement. */
import { Command, InvalidArgumentError, Option } from 'commander';
import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Tally } from '../../test/conformance/tally';
import { serverOption, withPlayer } from '../sandbox';
import { scenarioText } from './generate/script';
import { generate, SHAPES, type Shape } from './generate/shapes';
import { shrink } from './shrink';
import { Referee, type Trial } from './trial';

interface Options {
  seed: string;
  count: number;
  shape: Shape[];
  case?: string[];
  shrink: number;
  out: string;
  keep?: true;
  saveAll?: true;
  server: string;
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const shapes = Object.keys(SHAPES) as Shape[];
const command = new Command('npm run fuzz --')
  .option('--seed <text>', 'the same seed gives the same scenarios', randomBytes(3).toString('hex'))
  .option('--count <number>', 'scenarios to play', wholeNumber, 200)
  .addOption(
    new Option('--shape <shape...>', 'kinds of scenario, taken in turn')
      .choices(shapes)
      .default(shapes, 'all'),
  )
  .option('--case <name...>', 'play only these, named as in the output: joins.seed.17')
  .option('--shrink <number>', 'the most disagreements to shrink', wholeNumber, 10)
  .option('--out <folder>', 'where each disagreement is written as a recording', '.cache/fuzz')
  .option('--keep', 'write them to test/recordings/fuzzed instead, where they are tests')
  .option('--save-all', 'write the agreements too, for `npm run conformance` to replay with no server')
  .addOption(serverOption)
  .parse();
const options = command.opts<Options>();

function caseNames({ seed, count, shape }: Options): string[] {
  return Array.from(
    { length: count },
    (_, n) => `${shape[n % shape.length]}.${seed}.${Math.floor(n / shape.length)}`,
  );
}

function parseName(name: string): Parameters<typeof generate> {
  const [, prefix, seed = '', number] = /^([^.]+)\.(.+)\.(\d+)$/.exec(name) ?? [];
  const shape = shapes.find((known) => known === prefix);
  return shape
    ? [shape, seed, Number(number)]
    : command.error(`${name} is not of the form shape.seed.number.`);
}

async function save(name: string, trial: Trial, referee: Referee): Promise<void> {
  const folder = options.keep ? 'test/recordings/fuzzed' : options.out;
  const path = join(folder, `${name}.sql`);
  mkdirSync(folder, { recursive: true });
  if (trial.verdict === 'exact') return writeFileSync(path, referee.recording(trial));
  const explained = (await referee.try(trial.text, true)) ?? trial;
  writeFileSync(path, referee.recording(explained));
  console.log(`${path}: ${explained.details.join('\n    ')}`);
}

await withPlayer(options.server, async (player, playOptions) => {
  const referee = new Referee(player, playOptions);
  const tally = new Tally();
  const setAside = { invalid: [] as string[], varying: [] as string[] };
  let shrunk = 0;
  for (const name of options.case ?? caseNames(options)) {
    const [shape, seed, number] = parseName(name);
    const draft = generate(shape, seed, number);
    const trial = await referee.try(scenarioText(draft));
    if (!trial) setAside.invalid.push(name);
    else if (trial.verdict !== 'exact' && (await referee.serverVaries(trial))) setAside.varying.push(name);
    else {
      tally.add(shape, trial.verdict);
      const shrinks = trial.verdict !== 'exact' && shrunk++ < options.shrink;
      if (trial.verdict !== 'exact' || options.saveAll)
        await save(name, shrinks ? await shrink(draft, trial, referee) : trial, referee);
    }
  }
  console.log(`${tally.toString()}\n${player.profile.name}`);
  console.log(
    `Set aside, as the server varies between runs: ${setAside.varying.length}`,
    ...setAside.varying,
  );
  console.log(`Set aside, as the set-up is refused: ${setAside.invalid.length}`, ...setAside.invalid);
  process.exitCode = tally.allExact ? 0 : 1;
});
