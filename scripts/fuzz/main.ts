/** `npm run fuzz`: plays random scenarios on a real server and on the engine, and shrinks each disagreement. */
import { Command } from 'commander';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Tally } from '../../test/conformance/tally';
import { withPlayer } from '../sandbox';
import { casesOf, wholeNumber, withCaseOptions, type CaseOptions } from './cases';
import { scenarioText } from './generate/script';
import { generate, SHAPES, type Shape } from './generate/shapes';
import { shrink } from './shrink';
import { Referee, type Trial } from './trial';

interface Options extends CaseOptions<Shape> {
  shrink: number;
  keep?: true;
}

const shapes = Object.keys(SHAPES) as Shape[];
const command = withCaseOptions(new Command('npm run fuzz --'), shapes)
  .option('--shrink <number>', 'the most disagreements to shrink', wholeNumber, 10)
  .option('--keep', 'write the disagreements to test/recordings/fuzzed instead, where they are tests')
  .parse();
const options = command.opts<Options>();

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
  for (const { name, shape, seed, number } of casesOf(command, shapes)) {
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
