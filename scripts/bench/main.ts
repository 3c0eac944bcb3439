/** npm run bench [NAME...]: prints the table of docs/performance.md, and exits with 1 if a target is missed. */
import { Argument, program } from 'commander';
import { cpus } from 'node:os';
import { againstServer } from './against-server';
import { check, dump, growth, search, start } from './command-line';
import { editing, memory } from './editing';
import type { Measurement } from './measuring';

const MEASUREMENTS: Record<string, Measurement> = {
  server: againstServer,
  start,
  editing,
  memory,
  check,
  growth,
  dump,
  search,
};

program
  .name('npm run bench --')
  .addArgument(
    new Argument('[name...]', 'what to measure; all by default').choices(Object.keys(MEASUREMENTS)),
  )
  .parse();

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`);
console.log('| Work | Measured | Target |\n| --- | --- | --- |');
for (const [name, measure] of Object.entries(MEASUREMENTS)) {
  if (program.args.length > 0 && !program.args.includes(name)) continue;
  for (const { work, measured, target, met } of await measure()) {
    console.log(`| ${work} | ${measured} | ${target}${met ? '' : ': **missed**'} |`);
    if (!met) process.exitCode ??= 1;
  }
}
