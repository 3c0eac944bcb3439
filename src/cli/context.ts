import { standardOutput, type Output } from './standard-output';

export type { Output };

/** All that a command knows of the process around it. */
export interface Context {
  cwd: string;
  grammarFolder: string;
  stdout: Output;
  stderr: Output;
  readStdin(): Promise<Buffer>;
}

/** 0: done. 1: the command found what it looks for. 2: it could not do all that was asked. */
export type ExitStatus = 0 | 1 | 2;

export function processContext(grammarFolder: string): Context {
  return {
    cwd: process.cwd(),
    grammarFolder,
    stdout: standardOutput('stdout'),
    stderr: standardOutput('stderr'),
    readStdin: async () => (await import('node:stream/consumers')).buffer(process.stdin),
  };
}
