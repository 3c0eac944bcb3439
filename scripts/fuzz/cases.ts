/** The options by which a fuzzer is told which cases to make. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { randomBytes } from 'node:crypto';
import { serverOption } from '../sandbox';

export interface CaseOptions<Shape> {
  seed: string;
  count: number;
  shape: Shape[];
  case?: string[];
  out: string;
  saveAll?: true;
  server: string;
}

export interface CaseName<Shape> {
  /** `joins.seed.17` */
  name: string;
  shape: Shape;
  seed: string;
  number: number;
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

export const withCaseOptions = (command: Command, shapes: readonly string[]): Command =>
  command
    .option('--seed <text>', 'the same seed gives the same cases', randomBytes(3).toString('hex'))
    .option('--count <number>', 'cases to play', wholeNumber, 200)
    .addOption(
      new Option('--shape <shape...>', 'kinds of case, taken in turn').choices(shapes).default(shapes, 'all'),
    )
    .option('--case <name...>', 'play only these, named as in the output: joins.seed.17')
    .option('--out <folder>', 'where each disagreement is written as a recording', '.cache/fuzz')
    .option('--save-all', 'write the agreements too, for `npm run conformance` to replay with no server')
    .addOption(serverOption);

export function casesOf<Shape extends string>(command: Command, shapes: readonly Shape[]): CaseName<Shape>[] {
  const options = command.opts<CaseOptions<Shape>>();
  return (options.case ?? namesFor(options)).map((name) => {
    const [, prefix, seed = '', number] = /^([^.]+)\.(.+)\.(\d+)$/.exec(name) ?? [];
    const shape = shapes.find((known) => known === prefix);
    return shape
      ? { name, shape, seed, number: Number(number) }
      : command.error(`${name} is not of the form shape.seed.number.`);
  });
}

const namesFor = ({ seed, count, shape }: CaseOptions<string>): string[] =>
  Array.from(
    { length: count },
    (_, n) => `${shape[n % shape.length]}.${seed}.${Math.floor(n / shape.length)}`,
  );
