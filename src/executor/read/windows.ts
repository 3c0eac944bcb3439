/** Window functions. Their input is read in full, and leaves in the order of the last window. */
import type { Task } from '../../innodb';
import type { WindowStep } from '../../planner';
import type { Frame, Row, WindowCall } from '../../resolver';
import { convert, type Value } from '../../values';
import { aggregateOver } from './aggregates';
import { identityKey, replay, rowOrder } from './buffers';
import type { Ending, Sink, Snapshot } from './rows';
import type { Run } from './run';
import { runStep } from './steps';

interface Entry {
  readonly snapshot: Snapshot;
  /** One for each window call so far. */
  readonly results: Value[];
}

/** A row as one window sees it. */
interface Member {
  readonly entry: Entry;
  /** The values of PARTITION BY, then those of ORDER BY. */
  readonly key: Row;
  readonly operands: Row;
}

/** A row's place in its partition. Its peers are the rows that tie with it in the window's order. */
interface Place {
  readonly index: number;
  readonly firstPeer: number;
  readonly lastPeer: number;
  readonly peerGroup: number;
}

export function* runWindow(run: Run, { input, windowing, carried }: WindowStep, sink: Sink): Task<Ending> {
  let entries: Entry[] = [];
  yield* runStep(run, input, () => {
    entries.push({ snapshot: run.rows.save(carried), results: [] });
    return 'keep';
  });
  for (const window of windowing.calls) {
    const members = yield* sortedMembers(run, window, entries);
    for (const partition of runsOf(members, ({ key }) => identityKey(key, window.partitionBy)))
      computeOver(run, window, partition);
    entries = members.map(({ entry }) => entry);
  }
  return yield* replay(
    run,
    entries.map(({ snapshot, results }) => [...snapshot, [windowing.source, { values: results }]]),
    sink,
  );
}

function termsOf({ partitionBy, orderBy }: WindowCall): WindowCall['orderBy'] {
  return [...partitionBy.map((expression) => ({ expression, descending: false })), ...orderBy];
}

function* sortedMembers(run: Run, window: WindowCall, entries: readonly Entry[]): Task<Member[]> {
  const terms = termsOf(window);
  const expressions = terms.map(({ expression }) => expression);
  const members: Member[] = [];
  for (const entry of entries) {
    run.rows.restore(entry.snapshot);
    members.push({
      entry,
      key: yield* run.evaluateAll(expressions),
      operands: yield* run.evaluateAll(window.call.operands),
    });
  }
  const compare = rowOrder(terms);
  return members.sort((a, b) => compare(a.key, b.key));
}

function runsOf(members: readonly Member[], idOf: (member: Member) => string): Member[][] {
  const runs: Member[][] = [];
  let last: string | undefined;
  for (const member of members) {
    const id = idOf(member);
    if (id !== last) runs.push([]);
    runs.at(-1)?.push(member);
    last = id;
  }
  return runs;
}

function computeOver(run: Run, window: WindowCall, partition: readonly Member[]): void {
  const keys = termsOf(window).map(({ expression }) => expression);
  const rows = partition.map(({ operands }) => operands);
  let firstPeer = 0;
  let framed: { bounds: string; value: Value } | undefined;
  for (const [peerGroup, peers] of runsOf(partition, ({ key }) => identityKey(key, keys)).entries()) {
    for (const [offset, { entry }] of peers.entries()) {
      const place = {
        index: firstPeer + offset,
        firstPeer,
        lastPeer: firstPeer + peers.length - 1,
        peerGroup,
      };
      const positional = positionalValue(window, rows, place);
      const bounds = frameBounds(window.frame, place, rows.length);
      if (positional === undefined && framed?.bounds !== bounds.join())
        framed = { bounds: bounds.join(), value: framedValue(run, window, rows.slice(...bounds)) };
      entry.results.push(positional === undefined ? (framed?.value ?? null) : positional);
    }
    firstPeer += peers.length;
  }
}

/** Undefined for a function that reads a frame. */
function positionalValue(
  { call }: WindowCall,
  rows: readonly Row[],
  { index, firstPeer, lastPeer, peerGroup }: Place,
): Value | undefined {
  const [first, distance = 1n, fallback = null] = rows[index] ?? [];
  switch (call.name) {
    case 'ROW_NUMBER':
      return BigInt(index + 1);
    case 'RANK':
      return BigInt(firstPeer + 1);
    case 'DENSE_RANK':
      return BigInt(peerGroup + 1);
    case 'PERCENT_RANK':
      return firstPeer / Math.max(1, rows.length - 1);
    case 'CUME_DIST':
      return (lastPeer + 1) / rows.length;
    case 'NTILE':
      return BigInt(bucketOf(index, rows.length, Math.max(1, Number(first))));
    case 'LAG':
    case 'LEAD': {
      const other = rows[index + Number(distance) * (call.name === 'LAG' ? -1 : 1)];
      return convert(
        other ? (other[0] ?? null) : fallback,
        call.operands[other ? 0 : 2]?.type ?? call.type,
        call.type,
      );
    }
    default:
      return undefined;
  }
}

/** The first buckets take the rows that are left over. */
function bucketOf(index: number, rows: number, buckets: number): number {
  const size = Math.floor(rows / buckets);
  const larger = rows % buckets;
  const inLarger = larger * (size + 1);
  return 1 + Math.floor(index < inLarger ? index / (size + 1) : larger + (index - inLarger) / size);
}

/** From the first row of the frame to just past its last. */
function frameBounds(
  { unit, start, end }: Frame,
  { index, firstPeer, lastPeer }: Place,
  count: number,
): [number, number] {
  const within = (position: number): number => Math.min(count, Math.max(0, position));
  return [
    within((unit === 'rows' ? index : firstPeer) + start),
    within((unit === 'rows' ? index : lastPeer) + end + 1),
  ];
}

function framedValue(run: Run, { call }: WindowCall, frame: readonly Row[]): Value {
  if (call.name === 'FIRST_VALUE') return frame[0]?.[0] ?? null;
  if (call.name === 'LAST_VALUE') return frame.at(-1)?.[0] ?? null;
  if (call.name === 'NTH_VALUE') return frame[Number(frame[0]?.[1]) - 1]?.[0] ?? null;
  run.context.effort.countRows(frame.length);
  return aggregateOver(call, frame);
}
