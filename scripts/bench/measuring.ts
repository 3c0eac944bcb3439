/** Runs the built command line in a scratch folder, and takes its time and memory. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const CLI = resolve('dist/cli.js');

export interface Figure {
  readonly work: string;
  readonly measured: string;
  readonly target: string;
  readonly met: boolean;
}

export type Measurement = () => Figure[] | Promise<Figure[]>;

// Reading further certificates slows the start of every Node process, and would flatter ours.
delete process.env['NODE_EXTRA_CA_CERTS'];

const scratch = mkdtempSync(join(tmpdir(), 'locklens-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds these files. */
export function project(files: Record<string, string>): string {
  const folder = mkdtempSync(join(scratch, 'project-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** One run of Node, from its start to its exit. It must print `expected`, so that a failure is not timed. */
export function runNode(args: readonly string[], cwd: string, expected: RegExp): number {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (!expected.test(stdout.toString()))
    throw new Error(`node ${args.slice(0, 6).join(' ')} did not print ${expected}: ${stderr.toString()}`);
  return seconds;
}

const [peakHook, peakFile] = [join(scratch, 'peak.cjs'), join(scratch, 'peak')];
writeFileSync(
  peakHook,
  `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peakFile)}, String(process.resourceUsage().maxRSS)));`,
);

/** The median time and peak resident memory of a few runs. */
export function costOf(args: readonly string[], cwd: string, expected: RegExp, runs = 3): Cost {
  const costs = Array.from({ length: runs }, () => ({
    seconds: runNode(['--require', peakHook, CLI, ...args], cwd, expected),
    megabytes: (Number(readFileSync(peakFile, 'utf8')) * 1024) / 1e6,
  }));
  return {
    seconds: median(costs.map(({ seconds }) => seconds)),
    megabytes: median(costs.map(({ megabytes }) => megabytes)),
  };
}

export const percentile = (values: readonly number[], percent: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1] ?? NaN;

export const median = (values: readonly number[]): number => percentile(values, 50);

export const costText = ({ seconds, megabytes }: Cost): string =>
  `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
