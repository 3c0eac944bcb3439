/** `npm run fuzz:without-rows`: holds answers without rows against what a real server locks in large tables. */
import { Command } from 'commander';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAddress, withPasswordFrom } from '../../../src/live';
import { Connection } from '../../../src/live/connect/connection';
import { readProfile } from '../../../src/live/inspect/profile';
import { formatTaken, judgeOnLargeTables } from '../../../test/conformance/large-tables';
import { Tally } from '../../../test/conformance/tally';
import { casesOf, withCaseOptions, type CaseOptions } from '../cases';
import { Random } from '../random';
import { observe } from './observing';
import { questionFor, SHAPES, textOf, type Shape } from './question';

const shapes = Object.keys(SHAPES) as Shape[];
const command = withCaseOptions(new Command('npm run fuzz:without-rows --'), shapes).parse();
const options = command.opts<CaseOptions<Shape>>();

const connection = await Connection.open(withPasswordFrom(process.env, parseAddress(options.server)));
const server = await readProfile(connection);
const tally = new Tally();
const setAside = { invalid: 0, varying: 0 };
const overstated: string[] = [];
mkdirSync(options.out, { recursive: true });
for (const { name, shape, seed, number } of casesOf(command, shapes)) {
  const question = questionFor(shape, seed, number);
  const observed = await observe(connection, question, new Random(name));
  if (!observed) setAside.invalid++;
  else if (observed.plans.length > 1) setAside.varying++;
  else {
    const recording = formatTaken(textOf(question), server.name, observed.plans[0] ?? 'none', observed);
    const { verdict, details, unconfirmed } = judgeOnLargeTables(recording);
    tally.add(shape, verdict);
    if (verdict === 'exact' && unconfirmed.length > 0) overstated.push(name);
    const path = join(options.out, `${name}.sql`);
    if (verdict !== 'exact' || options.saveAll) writeFileSync(path, recording);
    if (verdict !== 'exact') console.log(`${path}: ${details.join('\n    ')}`);
  }
}
connection.close();
console.log(`${tally.toString()}\n${server.name}`);
console.log(`Exact, but with a predicted lock that no run took: ${overstated.length}`, ...overstated);
console.log(`Set aside, as the server's plan varies with the values: ${setAside.varying}`);
console.log(`Set aside, as the server refuses it: ${setAside.invalid}`);
process.exitCode = tally.allExact ? 0 : 1;
