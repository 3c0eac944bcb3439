/** One figure: its tables with their indexes, and the queues above InnoDB. */
import type { JSX } from 'preact';
import type { Figure, IndexFigure, Lane, Mark, Matrix, TableFigure, Tally } from '../../analysis';
import { standingOf } from '../drawing/describe';
import { Indexes, type Cell } from '../drawing/indexes';
import type { useSwitch } from '../host';
import { amount, figures, initialsOf, textOf } from '../parts/text';
import { Inspector } from './inspector';
import { QueueView } from './queue';

export interface FigureProps {
  figure: Figure;
  matrix: Matrix;
  /** Whether the other level is drawn too. */
  compares: boolean;
  isOtherLevel?: boolean;
  /** Whether the indexes that are only written to are drawn, and its setter. */
  minorSwitch: ReturnType<typeof useSwitch>;
  selected: Cell | undefined;
  onSelect(this: void, cell: Cell | undefined): void;
}

/** Indexes that are only written to are folded away beside a search, or when there are more than this. */
const MAX_MINOR_INDEXES = 2;

export const lanesShown = ({ lanes }: Figure, compares: boolean): Map<number, Lane> =>
  new Map([...lanes.entries()].filter(([, { isComparison }]) => compares || !isComparison));

function foldedIn({ indexes }: TableFigure): IndexFigure[] {
  const minor = indexes.filter(({ isMinor }) => isMinor);
  const isSearched = indexes.some(({ slots }) => slots.some(({ sought }) => sought));
  return isSearched || minor.length > MAX_MINOR_INDEXES ? minor : [];
}

const indexesOf = (table: TableFigure, showsAll: boolean): IndexFigure[] =>
  table.indexes.filter((index) => showsAll || !foldedIn(table).includes(index));

export const marksOf = ({ tables }: Figure, showsAll = true): Mark[] =>
  tables.flatMap((table) =>
    indexesOf(table, showsAll).flatMap(({ slots }) => slots.flatMap(({ marks }) => marks)),
  );

export const hasEarlierLocks = (figure: Figure): boolean =>
  marksOf(figure).some(({ isEarlier, lane }) => isEarlier && !figure.lanes[lane]?.isComparison);

export function FigureView(props: FigureProps): JSX.Element {
  const { queues, tables } = props.figure;
  return (
    <>
      {queues.map((queue) => (
        <QueueView queue={queue} />
      ))}
      {tables.map((table) => (
        <TableView key={table.name} table={table} {...props} />
      ))}
    </>
  );
}

function TableView({
  table,
  figure,
  compares,
  minorSwitch,
  ...rest
}: FigureProps & { table: TableFigure }): JSX.Element {
  const [showsAll, setShowsAll] = minorSwitch;
  const lanes = lanesShown(figure, compares);
  const minor = foldedIn(table).length;
  const indexes = indexesOf(table, showsAll);
  const selected = rest.selected && indexes.includes(rest.selected.index) ? rest.selected : undefined;
  const own = table.marks.filter(({ lane }) => !figure.lanes[lane]?.isComparison);
  return (
    <div class="card">
      <div class="card-head">
        <span class="card-title">
          <span class="muted">table</span> <code>{table.name}</code>
        </span>
        {own.map((mark) => (
          <TableLock mark={mark} lane={lanes.get(mark.lane)} />
        ))}
      </div>
      <Tallies tallies={table.tallies.filter(({ lane }) => lanes.has(lane))} lanes={lanes} />
      {indexes.length > 0 && (
        <Indexes
          table={table.name}
          indexes={indexes}
          lanes={lanes}
          showsFresh={!rest.isOtherLevel && hasEarlierLocks(figure)}
          {...rest}
        />
      )}
      {minor > 0 && (
        <button class="link small more" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Hide' : 'Show'} {amount(minor, 'index', 'indexes')} that it only writes to
        </button>
      )}

      <div aria-live="polite">{selected && <Inspector cell={selected} lanes={lanes} />}</div>
    </div>
  );
}

function TableLock({ mark, lane }: { mark: Mark; lane: Lane | undefined }): JSX.Element {
  const words = `${textOf(mark.name)} lock, ${standingOf(mark, lane)}`;
  return (
    <span class={`chip ${mark.state}`} role="img" aria-label={words} title={`${words}. ${mark.rule}`}>
      {lane?.session !== undefined && <span class="chip-owner">{lane.session}</span>}
      {mark.letter}
      {mark.state === 'waiting' && ' waits'}
    </span>
  );
}

/** Shown only where more is locked than used. */
function Tallies({
  tallies,
  lanes,
}: {
  tallies: readonly Tally[];
  lanes: ReadonlyMap<number, Lane>;
}): JSX.Element | null {
  if (!tallies.some(({ locked, used }) => locked > used && locked > 1)) return null;
  const most = Math.max(...tallies.map(({ locked }) => locked));
  const share = (count: number): string => `${count === 0 ? 0 : Math.max(1.5, (100 * count) / most)}%`;
  return (
    <ul class="plain tallies">
      {tallies.map(({ lane, locked, used, use }) => {
        const level = lanes.get(lane)?.isolation;
        return (
          <li>
            {level && tallies.length > 1 && <abbr title={level}>{initialsOf(level)}</abbr>}
            <svg aria-hidden="true">
              <rect class="spare" width={share(locked)} height="100%" rx={2} />
              <rect class="used" width={share(Math.min(used, locked))} height="100%" rx={2} />
            </svg>
            <span>
              <strong>{amount(locked, 'row')} locked</strong>, {figures(used)} {use}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
