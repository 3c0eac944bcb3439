/** What happened to each transaction, and what the log leaves out, in sentences. */
import { code, counted, listed, say, type Prose } from '../wording/prose';
import type { Party, PrintedDeadlock, PrintedLock } from './printed';
import type { LoggedLock } from './report';
import type { Wait } from './waits';

const nameOf = ({ number }: Party): string => `(${number})`;

export function storyOf(
  party: Party,
  waits: readonly Wait[],
  logged: (lock: PrintedLock) => LoggedLock,
): Prose[] {
  const caused = waits.filter(({ holder }) => holder === party);
  const own = waits.find(({ waiter }) => waiter === party);
  const contested = new Set(caused.flatMap(({ held }) => held ?? []));
  const story = caused.map(({ waiter, held }) => {
    if (!held)
      return say`Holds, or is first in line for, a lock on what ${nameOf(waiter)} waits for. The log does not show it.`;
    return held.waiting
      ? say`Is ahead of ${nameOf(waiter)} in the queue, with the request below.`
      : say`Holds ${logged(held).description}.`;
  });
  const others = party.holds.filter((held) => !contested.has(held) && !held.waiting);
  const [first] = others;
  if (first) {
    const more = others.length > 1 ? say`, and ${counted(others.length - 1, 'more lock')}` : '';
    story.push(say`${contested.size > 0 ? 'Also holds' : 'Holds'} ${logged(first).description}${more}.`);
  }
  if (own)
    story.push(
      say`Needs ${logged(own.wanted).description}, and waits${own.holder ? ` for ${nameOf(own.holder)}` : ''}.`,
    );
  return story;
}

export function omissionsOf(
  { parties, victim, hasHeadings, tooDeep }: PrintedDeadlock,
  waits: readonly Wait[],
): Prose[] {
  const lacking = (part: string, isAbsent: (party: Party) => boolean): Prose[] =>
    parties.filter(isAbsent).map((party) => say`${part} of ${nameOf(party)}`);
  const start = parties[0]?.number ?? 1;
  const isOpen = !tooDeep && (parties.length < 2 || (!hasHeadings && waits.some(({ holder }) => !holder)));
  const missing = [
    ...(start > 1 ? [say`everything before transaction (${start})`] : []),
    ...lacking('the statement', ({ thread }) => thread === undefined),
    ...lacking('the awaited lock', ({ waitsFor }) => !waitsFor),
    ...(isOpen && start === 1 ? [say`the rest of the cycle`] : []),
    ...(hasHeadings && victim === undefined ? [say`which transaction was rolled back`] : []),
  ];
  return [
    ...(missing.length > 0 ? [say`The log is incomplete. It lacks ${listed(missing)}.`] : []),
    ...(hasHeadings
      ? []
      : [
          say`The error log names the time and the transaction that was rolled back only with ${code('log_error_verbosity = 3')}.`,
        ]),
  ];
}

/** For a text without any report. */
export function problemWith(text: string): string {
  if (text.includes('INNODB MONITOR OUTPUT'))
    return 'This InnoDB status has no LATEST DETECTED DEADLOCK section: the server has seen no deadlock since it started, or that part was not copied.';
  const lack = text.includes('Deadlock found when trying to get lock')
    ? 'This is the error that a client gets, which does not say what was locked.'
    : 'This text holds no InnoDB deadlock report.';
  return `${lack} SHOW ENGINE INNODB STATUS prints the latest one; with innodb_print_all_deadlocks = ON, the server's error log has them all.`;
}
