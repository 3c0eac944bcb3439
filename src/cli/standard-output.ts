import { fstatSync, writeSync } from 'node:fs';

export interface Output {
  write(text: string): void;
  /** The width, where this is a terminal. */
  columns?: number;
  colors: boolean;
}

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

/** Node's streams take a while to load, so a pipe or a file is written to directly for as long as that works. */
export function standardOutput(name: keyof typeof DESCRIPTORS): Output {
  const descriptor = DESCRIPTORS[name];
  let stream = fstatSync(descriptor).isCharacterDevice() ? tolerant(process[name]) : undefined;
  const terminal = stream?.isTTY ? stream : undefined;
  const forced = process.env.FORCE_COLOR;
  return {
    write(text) {
      const bytes = Buffer.from(text);
      const rest = stream ? bytes : unwritten(descriptor, bytes);
      if (rest.length === 0) return;
      stream ??= tolerant(process[name]);
      if (!stream.destroyed) stream.write(rest);
    },
    columns: terminal?.columns || undefined,
    colors: terminal ? terminal.hasColors() : Boolean(forced) && forced !== '0',
  };
}

/** Writes what the descriptor takes at once. A stream knows how to wait for a full pipe, and reports any other fault. */
function unwritten(descriptor: number, bytes: Buffer): Buffer {
  try {
    return bytes.subarray(writeSync(descriptor, bytes));
  } catch {
    return bytes;
  }
}

/**
 * A reader such as `head` may leave early. The exit status must still tell the truth, so the work goes on.
 * Any other fault, such as a full disk, loses output that was wanted.
 */
function tolerant(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    unwritten(
      DESCRIPTORS.stderr,
      Buffer.from(`locklens: the output could not be written: ${error.message}\n`),
    );
    process.exit(2);
  });
}
