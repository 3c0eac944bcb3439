/** `npm run conformance`: holds the engine against recordings, with no server, and prints the figures. */
import { Command } from 'commander';
import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { judgeSafely, type Case } from './case';
import { casesOf, familyNames } from './families';
import { readKnownMismatches, writeKnownMismatches } from './known-mismatches';
import { scenarioCase, scenarioCases } from './scenarios';
import { Tally } from './tally';

const command = new Command('npm run conformance --')
  .argument(
    '[what...]',
    'families, cases (range/017), or paths of recordings and their folders',
    familyNames(),
  )
  .option('--show <count>', 'differences to print for each', Number, 3)
  .option('--update', 'bring known-mismatches.txt up to date for these cases')
  .parse();
const { show, update } = command.opts<{ show: number; update?: true }>();

function select(what: string): Case[] {
  const [family = ''] = what.split('/');
  if (familyNames().includes(family)) return casesOf(family).filter(({ name }) => name.startsWith(what));
  if (!existsSync(what))
    command.error(`${what} is no family and no path. The families: ${familyNames().join(', ')}`);
  return statSync(what).isDirectory() ? scenarioCases(what) : [scenarioCase(what)];
}

const tally = new Tally();
const known = readKnownMismatches();
for (const what of command.processedArgs[0] as string[]) {
  let shown = 0;
  for (const one of select(what)) {
    const { verdict, details } = await judgeSafely(one);
    tally.add(basename(what), verdict);
    if (verdict === 'exact') known.delete(one.name);
    else known.add(one.name);
    if (verdict !== 'exact' && shown++ < show) console.log(`${one.name}: ${details.join('\n    ')}`);
  }
}
console.log(tally.toString());
if (update) writeKnownMismatches(known);
