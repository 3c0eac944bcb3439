/** Which lock stops which request, as the lock manager has it. */
import type { Blocker } from '../../executor';
import { recordModesConflict, type LockInfo, type RecordMode } from '../../innodb';
import { kindOf } from '../locks/groups';
import type { Attempt, Matrix, Meeting } from './types';

export const REQUESTS: Readonly<Record<Attempt['action'], RecordMode>> = {
  insert: { coverage: 'insert-intention', strength: 'X' },
  share: { coverage: 'record', strength: 'S' },
  exclusive: { coverage: 'record', strength: 'X' },
};

const MODES: readonly RecordMode[] = [
  ...(['record', 'next-key', 'gap'] as const).flatMap((coverage) =>
    (['S', 'X'] as const).map((strength) => ({ coverage, strength })),
  ),
  REQUESTS.insert,
];

export const modeKey = ({ coverage, strength }: { coverage: string; strength: string }): string =>
  `${coverage} ${strength}`;

export const matrixKeyOf = (lock: LockInfo): string => modeKey(kindOf(lock));

export function meetingOf(edge: Blocker | undefined): Meeting | undefined {
  if (edge?.kind !== 'innodb' || edge.requested.kind !== 'record') return undefined;
  return { requested: matrixKeyOf(edge.requested), held: matrixKeyOf(edge.blocking) };
}

export function matrixOf(edge: Blocker | undefined): Matrix {
  return {
    modes: MODES.map((mode) => ({ key: modeKey(mode), shape: mode.coverage, letter: mode.strength })),
    waits: MODES.map((requested) => MODES.map((held) => recordModesConflict(requested, held))),
    marked: meetingOf(edge),
  };
}
