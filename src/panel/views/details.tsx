/** What is folded away under the picture. */
import type { JSX } from 'preact';
import type { DataLock, Explanation, Figure, Matrix, Meeting } from '../../analysis';
import { Sample } from '../drawing/glyph';
import { CopyButton, Fold, Icon, LineLink, Scroller } from '../parts/controls';
import { figures, Paragraphs, textOf, Words } from '../parts/text';

export function WhyFold({
  explanation,
  isOpen,
}: {
  explanation: Explanation;
  isOpen: boolean;
}): JSX.Element | null {
  const { plan, locks, definitions } = explanation;
  if (plan.length + locks.length === 0) return null;
  return (
    <Fold name={isOpen ? 'why-alone' : 'why'} title="Why these locks" isOpen={isOpen}>
      {plan.map(({ chosen, lost }) => (
        <>
          <Paragraphs of={[chosen]} />
          {lost.length > 0 && (
            <ul class="lost" aria-label="Indexes that were not chosen">
              {lost.map((reason) => (
                <li>
                  Not <Words prose={reason} />
                </li>
              ))}
            </ul>
          )}
        </>
      ))}
      <ul class="plain rules">
        {locks.map(({ on, lock, covers, rule }) => (
          <li>
            <Words prose={lock} /> on <Words prose={on} />
            {covers.length > 0 && (
              <>
                : <Words prose={covers} />
              </>
            )}
            <span class="rule">
              <Words prose={rule} />
            </span>
          </li>
        ))}
      </ul>
      {definitions.map(({ table, path, line }) => (
        <p class="muted small">
          <code>{table}</code> is defined at{' '}
          <LineLink to={{ path, line }} root={path.replace(/[^\\/]*$/, '')} />
        </p>
      ))}
    </Fold>
  );
}

export function MatrixFold({
  matrix: { modes, waits },
  marked,
}: {
  matrix: Matrix;
  marked: readonly Meeting[];
}): JSX.Element {
  const nameOf = ({ shape, letter }: Matrix['modes'][number]): string =>
    shape === 'insert-intention' ? 'insert intention' : `${shape} ${letter}`;
  const isMarked = (requested: string, held: string): boolean =>
    marked.some((meeting) => meeting.held === held && meeting.requested === requested);
  return (
    <Fold name="matrix" title="Which lock stops which">
      <Scroller label="Compatibility of locks on one record">
        <table class="matrix">
          <thead>
            <tr>
              <th scope="col" class="corner">
                held →<br />
                requested ↓
              </th>
              {modes.map((mode) => (
                <th scope="col" title={nameOf(mode)}>
                  <Sample look={{ ...mode, state: 'held' }} />
                  <span class="unseen">{nameOf(mode)}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {modes.map((requested, row) => (
              <tr>
                <th scope="row">{nameOf(requested)}</th>
                {modes.map((held, column) => (
                  <td class={isMarked(requested.key, held.key) ? 'marked' : undefined}>
                    {waits[row]?.[column] ? (
                      <span class="outcome bad">
                        <Icon name="wait" />
                      </span>
                    ) : (
                      <span aria-hidden="true">·</span>
                    )}
                    <span class="unseen">
                      {waits[row]?.[column] ? 'waits' : 'passes'}
                      {isMarked(requested.key, held.key) && ', as here'}
                    </span>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p class="muted small">
        <span class="outcome bad">
          <Icon name="wait" />
        </span>{' '}
        The request waits. Outlined: what applies here.
      </p>
    </Fold>
  );
}

const COLUMNS: readonly [name: string, read: (lock: DataLock) => string][] = [
  ['session', ({ session }) => session],
  ['OBJECT_NAME', ({ table }) => table],
  ['INDEX_NAME', ({ index }) => index ?? 'NULL'],
  ['LOCK_MODE', ({ mode }) => mode],
  ['LOCK_STATUS', ({ status }) => status],
  ['LOCK_DATA', ({ data }) => data ?? 'NULL'],
];

/** Aligned, so that it reads as well in a terminal as in a pull request. */
function asMarkdown(table: readonly (readonly string[])[]): string {
  const cells = table.map((row) =>
    row.map((cell) => cell.replace(/[\\|<`]/g, '\\$&').replace(/[\r\n]+/g, ' ')),
  );
  const widths = (cells[0] ?? []).map((_, column) =>
    Math.max(...cells.map((row) => row[column]?.length ?? 0)),
  );
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |\n`;
  return cells
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map(line)
    .join('');
}

export function DataLocksFold({ of }: { of: readonly Figure[] }): JSX.Element | null {
  const listed = of.filter(({ dataLocks }) => dataLocks.total > 0);
  if (listed.length === 0) return null;
  return (
    <Fold
      name="data-locks"
      title={
        <>
          As <code>performance_schema.data_locks</code> lists them
        </>
      }
    >
      {listed.map((figure) => (
        <DataLocks figure={figure} />
      ))}
    </Fold>
  );
}

function DataLocks({ figure: { caption, lanes, dataLocks } }: { figure: Figure }): JSX.Element {
  const columns = COLUMNS.slice(lanes[0]?.session === undefined ? 1 : 0);
  const names = columns.map(([name]) => name);
  const rows = dataLocks.rows.map((lock) => columns.map(([, read]) => read(lock)));
  return (
    <div class="listing">
      {caption && <Paragraphs of={[caption]} />}
      <Scroller label={caption ? `data_locks: ${textOf(caption)}` : 'data_locks'}>
        <table class="data-locks">
          <thead>
            <tr>
              {names.map((name) => (
                <th scope="col">{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, position) => (
              <tr class={dataLocks.rows[position]?.status.toLowerCase()}>
                {row.map((cell) => (
                  <td>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p class="muted small">
        <CopyButton label="Copy as Markdown" text={asMarkdown([names, ...rows])} />
        {rows.length < dataLocks.total &&
          ` The first ${figures(rows.length)} of ${figures(dataLocks.total)}.`}
      </p>
    </div>
  );
}
