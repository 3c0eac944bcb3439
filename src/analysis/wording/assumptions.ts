/** What an answer without rows takes for granted. */
import { nodesOf } from '../../resolver';
import { walk } from '../../sql';
import type { Answer } from '../answer';
import { dictate } from '../server-plan';
import { variantsLosingIndex } from '../variants';
import type { CaseForecast, Read } from '../witness/forecast';
import type { Subject } from '../witness/trial';
import { columnList } from './cases';
import { estimates } from './estimates';
import { quoted } from './plan';
import { code, say, type Prose } from './prose';

export function assumptionsOf(answer: Answer, forecast: CaseForecast): Prose[] {
  const { subject, reads } = forecast;
  const locking = reads.filter(({ locking }) => locking);
  const narrow = locking.filter(({ whole }) => !whole);
  const aboutPlans = locking.flatMap((read) => planAssumption(read, subject));
  return [
    ...estimates(subject.serverPlan, reads),
    ...optionalParts(answer),
    ...(narrow.length > 0 ? optionalValues(subject) : []),
    ...narrow.flatMap(patterns),
    ...narrow.flatMap((read) => unknownFunctions(read, subject)),
    ...new Set(aboutPlans),
  ];
}

function optionalParts(answer: Answer): Prose[] {
  return variantsLosingIndex(answer).map(
    ({ condition, table }) =>
      say`This is with every optional part. Unless ${code(condition)} holds, no index serves it and it scans all of ${code(table)}.`,
  );
}

/** `(? IS NULL OR id = ?)` */
function optionalValues(subject: Subject): Prose[] {
  const notes: Prose[] = [];
  walk(subject.statement, (node) => {
    if (node.kind === 'is' && node.operand.kind === 'placeholder' && notes.length === 0)
      notes.push(
        say`Assumes a value in ${quoted(subject, node.span)}. Given NULL, it may scan the table and lock all of it.`,
      );
  });
  return notes;
}

function patterns(read: Read): Prose[] {
  return read.access.reasons.served
    .flatMap((condition) => nodesOf(condition, 'like'))
    .filter(({ pattern }) => (pattern.kind === 'constant' ? pattern.origin : pattern)?.kind === 'input')
    .map(
      ({ span }) =>
        say`Assumes that the pattern in ${quoted(read, span)} does not start with a wildcard. If it does, all of the table is locked.`,
    );
}

const BUILT_IN = /^(LAST_INSERT_ID|CONNECTION_ID|(CURRENT_)?USER|DATABASE|AES_\w+)$/;

/** A stored function is not deterministic unless it says so, and then it cannot narrow a search. */
function unknownFunctions({ access }: Read, { catalog }: Subject): Prose[] {
  return access.reasons.served
    .flatMap((condition) => nodesOf(condition, 'constant'))
    .flatMap(({ origin }) => (origin ? nodesOf(origin, 'session-call') : []))
    .filter(({ name }) => !BUILT_IN.test(name) && !catalog.routine('function', { name }))
    .map(
      ({ name }) =>
        say`Assumes that ${code(`${name}()`)} is ${code('DETERMINISTIC')}. If it is not, all of the table is locked.`,
    );
}

const FEW_MATCHES = say`Assumes that few rows match. If a large share does, the server may scan the table and lock all of it.`;

function planAssumption({ access }: Read, { serverPlan }: Subject): Prose[] {
  const { chosen, runnerUp } = access.reasons;
  if (serverPlan && dictate(serverPlan, access.source)) return [];
  if (runnerUp && 'index' in access.path) {
    const columns = columnList(runnerUp.parts.slice(0, 1).map(({ column }) => column));
    return [
      say`${code(access.path.index.name)} is assumed. With other data the server may pick ${code(runnerUp.name)}, and then locks every row that meets the condition on ${columns}.`,
    ];
  }
  const mayScan =
    (chosen.kind === 'range' || chosen.kind === 'equality') &&
    'index' in access.path &&
    !access.path.index.clustered;
  return mayScan ? [FEW_MATCHES] : [];
}
