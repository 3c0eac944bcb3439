/** What needs no engine behind it: an exported page, and the results of a search or a log. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Toolbar } from '../parts/controls';
import { amount } from '../parts/text';
import type { Exhibit } from '../protocol';
import { Empty } from './empty';
import { FileView } from './file';
import { LogView } from './log';
import { SearchView } from './search';

export function titleOf(exhibit: Exhibit): string {
  if (exhibit.kind !== 'albums') return exhibit.kind === 'log' ? exhibit.name : 'Deadlock search';
  const [only, ...others] = exhibit.albums;
  return only && others.length === 0 ? only.name : amount(exhibit.albums.length, 'file');
}

export function ExhibitView({ exhibit, onExport }: { exhibit: Exhibit; onExport?: () => void }): JSX.Element {
  if (exhibit.kind === 'albums') return <Albums albums={exhibit.albums} />;
  return (
    <>
      <Toolbar title={titleOf(exhibit)} onExport={onExport} />
      {exhibit.kind === 'search' ? <SearchView {...exhibit} /> : <LogView {...exhibit} />}
    </>
  );
}

function Albums({ albums }: Omit<Exhibit & { kind: 'albums' }, 'kind'>): JSX.Element {
  const [place, setPlace] = useState<{ file: number; position?: number }>({ file: 0 });
  const album = albums[place.file];
  if (!album) return <Empty message="No file with SQL was found." />;
  const { name, outline, pictures } = album;
  const position = place.position ?? outline.highlight ?? 0;
  return (
    <FileView
      {...{ outline, position }}
      name={albums.length > 1 ? '' : name}
      picture={pictures[position] ?? null}
      onSelect={(next) => setPlace({ ...place, position: next })}
    >
      {albums.length > 1 && (
        <select
          aria-label="File"
          value={place.file}
          onChange={({ currentTarget }) => setPlace({ file: Number(currentTarget.value) })}
        >
          {albums.map((other, file) => (
            <option value={file}>{other.name}</option>
          ))}
        </select>
      )}
    </FileView>
  );
}
