/** Follows GET_LOCK and its kin through a script. */
import type { Call } from '../sql';
import type { Answer } from './answer';
import type { Performance } from './performance';
import { callsOf } from './script/calls';
import { quote } from './script/script';

export interface Held {
  readonly answer: Answer;
  readonly call: Call;
  readonly name: string;
}

const HELD = new WeakMap<Performance, Held[][]>();

/** By the sessions of its script, once a statement has run. */
export function namedLocksAfter({ performance, id }: Answer): readonly Held[] {
  let steps = HELD.get(performance);
  if (!steps) {
    let held: Held[] = [];
    HELD.set(performance, (steps = performance.answers.map((answer) => (held = stillHeld(held, answer)))));
  }
  return steps[id] ?? [];
}

function stillHeld(before: Held[], answer: Answer): Held[] {
  let held = before;
  const isOwn = (lock: Held): boolean => lock.answer.unit.session === answer.unit.session;
  for (const call of callsOf(answer, /get_lock|release_lock|release_all_locks/)) {
    const [argument] = call.args;
    if (!argument) held = held.filter((lock) => !isOwn(lock));
    else if (call.name === 'release_lock') {
      const last = held.findLast((lock) => isOwn(lock) && mayBeSame(lock.call, call));
      held = held.filter((lock) => lock !== last);
    } else if (wasGranted(answer))
      held = [...held, { answer, call, name: quote(answer.unit, argument.span) }];
  }
  return held;
}

function mayBeSame({ args: [a] }: Call, { args: [b] }: Call): boolean {
  return a?.kind !== 'literal' || b?.kind !== 'literal' || a.value.toLowerCase() === b.value.toLowerCase();
}

function wasGranted({ turn, ending }: Answer): boolean {
  const { metadataLocks } = ending ?? turn.step;
  return (
    !turn.ranOnRows ||
    metadataLocks.some(
      ({ object, outcome }) => object.type === 'USER LEVEL LOCK' && /granted|held/.test(outcome),
    )
  );
}
