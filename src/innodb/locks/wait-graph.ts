import type { LockOwner, PendingWait } from './lock';

/** InnoDB's wait-for graph has one edge out of each waiter, so a cycle through a second blocker is missed. */
function* chainFrom(start: PendingWait): Generator<PendingWait> {
  const seen = new Set<PendingWait>();
  let wait: PendingWait | undefined = start;
  while (wait && !seen.has(wait)) {
    seen.add(wait);
    yield wait;
    wait = wait.blocker.owner.wait;
  }
}

/** A cycle in the order of its edges, ending with the wait that began last. */
export function findCycle(waits: ReadonlySet<PendingWait>): PendingWait[] | undefined {
  for (const latest of [...waits].sort((a, b) => b.startedAt - a.startedAt)) {
    const chain = [...chainFrom(latest)];
    if (chain.at(-1)?.blocker.owner.wait === latest) return [...chain.slice(1), latest];
  }
  return undefined;
}

/** The lightest transaction is the cheapest to roll back. Of equals, the one that closed the cycle loses. */
export function chooseVictim(cycle: readonly PendingWait[]): PendingWait {
  return cycle.reduce((victim, wait) => (wait.lock.owner.weight <= victim.lock.owner.weight ? wait : victim));
}

/** How many transactions wait for `owner`, directly or through others. */
export function countDependents(owner: LockOwner, waits: ReadonlySet<PendingWait>): number {
  return [...waits].filter((start) => [...chainFrom(start)].some((wait) => wait.blocker.owner === owner))
    .length;
}
