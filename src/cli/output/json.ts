import type { Output } from '../context';

const OPENING = '{"formatVersion":1,"files":[';

/** Prints `{ formatVersion, files }` a file at a time, so that the whole is never in memory. */
export class JsonReport {
  private started = false;

  constructor(private readonly output: Output) {}

  add<File extends { path: string }>(file: File): void {
    this.output.write(`${this.started ? ',' : OPENING}\n${JSON.stringify(file)}`);
    this.started = true;
  }

  end(): void {
    this.output.write(`${this.started ? '' : OPENING}\n]}\n`);
  }
}
