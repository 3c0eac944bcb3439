/** All that a command knows of the process around it. */
export interface Context {
  cwd: string;
  grammarFolder: string;
  stdout: Output;
  stderr: Output;
  readStdin(): Promise<Buffer>;
}

export interface Output {
  write(text: string): void;
  /** The width, where this is a terminal. */
  columns?: number;
  colors: boolean;
}

/** 0: done. 1: the command found what it looks for. 2: it could not do all that was asked. */
export type ExitStatus = 0 | 1 | 2;

export function processContext(grammarFolder: string): Context {
  return {
    cwd: process.cwd(),
    grammarFolder,
    stdout: outputOf(process.stdout),
    stderr: outputOf(process.stderr),
    readStdin: async () => (await import('node:stream/consumers')).buffer(process.stdin),
  };
}

function outputOf(stream: NodeJS.WriteStream): Output {
  // A reader such as `head` may leave early. The exit status must still tell the truth, so the work goes on.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const forced = process.env.FORCE_COLOR;
  return {
    write: (text) => void (stream.destroyed || stream.write(text)),
    columns: stream.isTTY ? stream.columns || undefined : undefined,
    colors: stream.isTTY ? stream.hasColors() : Boolean(forced) && forced !== '0',
  };
}
