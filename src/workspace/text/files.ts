import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { detached } from '../../sql';
import { InputError, accessing } from '../input-error';
import { MAX_DEFINITION_BYTES, STREAMED_SCHEMA_BYTES, megabytes } from '../limits';
import { breathe, type Work } from '../work';
import { decode, wideEncodingOf, type Decoded } from './decode';
import { RowSkipper } from './skip-rows';

const CHUNK_BYTES = 64 * 1024;

/** The text of files: what the editor holds where it holds any, and otherwise what is on disk. */
export class Files {
  readonly overlays = new Map<string, { text: string; languageId?: string }>();

  async read(path: string, maxBytes: number, encoding?: string): Promise<Decoded> {
    const overlay = this.overlays.get(path)?.text;
    const size = overlay?.length ?? sizeOf(path);
    if (size > maxBytes) {
      throw new InputError(path, `at ${megabytes(size)}, it is over the limit of ${megabytes(maxBytes)}`);
    }
    if (overlay !== undefined) return { text: withLineFeeds(overlay) };
    const bytes = accessing(path, () => readFileSync(path));
    return decodeText(path, bytes, encoding);
  }

  /** Reads a file of any size for its definitions. The rows of a large one are left out. */
  async readDefinitions(path: string, work: Work, encoding?: string): Promise<string> {
    const small = this.overlays.has(path) || sizeOf(path) <= STREAMED_SCHEMA_BYTES;
    if (small) return (await this.read(path, MAX_DEFINITION_BYTES, encoding)).text;
    return withLineFeeds(await streamDefinitions(path, work, encoding));
  }
}

/** The text of a file on disk that is not part of a project, such as a server's log. */
export const readText = async (path: string, maxBytes: number): Promise<string> =>
  (await new Files().read(path, maxBytes)).text;

const sizeOf = (path: string): number => accessing(path, () => statSync(path).size);

/** A lone carriage return ends a line too. Offsets stay as they are. */
const withLineFeeds = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

export async function decodeText(path: string, bytes: Buffer, encoding?: string): Promise<Decoded> {
  const decoded = await decode(bytes, encoding);
  if (decoded.text.slice(0, 256).includes('\0')) throw new InputError(path, 'it is not a text file');
  // Windows' `copy` ends the files that it joins with Ctrl-Z.
  const text = decoded.text.endsWith('\x1A') ? decoded.text.slice(0, -1) : decoded.text;
  return { ...decoded, text: withLineFeeds(text) };
}

async function streamDefinitions(path: string, work: Work, encoding?: string): Promise<string> {
  const total = sizeOf(path);
  const skipper = new RowSkipper();
  let wide: InstanceType<typeof TextDecoder> | undefined;
  let [kept, done] = ['', 0];
  for (const chunk of chunksOf(path)) {
    const wideEncoding = done === 0 && wideEncodingOf(chunk);
    if (wideEncoding) wide = new TextDecoder(wideEncoding);
    // Other encodings are decoded at the end, once the rows, which may hold any bytes, are gone.
    kept += detached(skipper.push(wide?.decode(chunk, { stream: true }) ?? chunk.toString('latin1')));
    if (kept.length > MAX_DEFINITION_BYTES) {
      throw new InputError(path, `its definitions are over the limit of ${megabytes(MAX_DEFINITION_BYTES)}`);
    }
    done += chunk.length;
    await breathe(work, { activity: 'Reading the schema', done, total });
  }
  kept += skipper.finish();
  return wide ? kept : (await decode(Buffer.from(kept, 'latin1'), encoding)).text;
}

/** Each chunk is overwritten by the next. */
function* chunksOf(path: string): Generator<Buffer> {
  const file = accessing(path, () => openSync(path, 'r'));
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    for (let size; (size = accessing(path, () => readSync(file, buffer))) > 0;)
      yield buffer.subarray(0, size);
  } finally {
    closeSync(file);
  }
}
