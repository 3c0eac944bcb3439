/** Plays given moves on a server that no earlier run has used, as a witness will be played. */
import { Run, type Cycle, type Move, type Rehearsal } from './rehearsal';

export function replayed({ setUp, server }: Rehearsal, moves: readonly Move[]): Cycle | undefined {
  const roles = [...new Set(moves.map(({ session }) => session))].map((name) => ({
    name,
    cues: moves.filter(({ session }) => session === name).map(({ cue }) => cue),
  }));
  const run = new Run({ setUp, server, roles });
  let paused;
  for (const { session, pauseBefore } of moves) {
    const role = roles.find(({ name }) => name === session);
    if (!role || !run.advance(role, pauseBefore)) return undefined;
    if (run.cycle) return run.cycle;
    if (pauseBefore !== undefined) paused = role;
  }
  if (paused) run.proceed(paused);
  return run.cycle;
}

/** Leaves out each statement that the deadlock can do without, and then each session that has none left. */
export function shrunk(rehearsal: Rehearsal, cycle: Cycle): Cycle {
  let smallest = cycle;
  for (const move of cycle.moves.toReversed()) {
    if (!move.cue.line?.forecast) continue;
    smallest =
      replayed(
        rehearsal,
        smallest.moves.filter(({ cue }) => cue !== move.cue),
      ) ?? smallest;
  }
  const { moves, deadlock } = smallest;
  const involved = new Set([
    deadlock.victim,
    ...moves.filter(({ cue }) => cue.line?.forecast).map(({ session }) => session),
  ]);
  const needed = moves.filter(({ session }) => involved.has(session));
  return (needed.length < moves.length && replayed(rehearsal, needed)) || smallest;
}
