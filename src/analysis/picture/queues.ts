/** The locks above InnoDB, as a queue for each thing that they protect. */
import type { MetadataLock } from '../../executor';
import type { Answer } from '../answer';
import { isNotable, isScratch, objectText } from '../wording/metadata';
import type { StepMoment } from './playback';
import type { Mark, Queue } from './types';

const objectId = ({ object }: MetadataLock): string => JSON.stringify(object);
const requestId = (lock: MetadataLock): string => [objectId(lock), lock.session, lock.mode].join('\0');
const ORDER: readonly Mark['state'][] = ['released', 'held', 'waiting'];

/** Every statement takes metadata locks. They are drawn only on what somebody waits for, or locks for its own sake. */
export function queuesOf({ metadata, step }: StepMoment, answer: Answer): Queue[] {
  const { answers } = answer.performance;
  const inScenario = answer.unit.session !== undefined;
  const cast = inScenario ? answers.filter(({ unit }) => unit.session !== undefined) : [answer];
  const telling = cast
    .flatMap(({ turn }) => turn.step.metadataLocks)
    .filter((event) => (isNotable(event) || event.outcome === 'waiting') && !isScratch(event));

  const before = new Map(metadata.before.map((lock) => [requestId(lock), lock.status]));
  const requests = new Map<string, MetadataLock & Pick<Mark, 'state' | 'isEarlier'>>();
  const note = (lock: MetadataLock, state: Mark['state'], isEarlier = false): void =>
    void requests.set(requestId(lock), { ...lock, state, isEarlier });
  for (const lock of metadata.before) note(lock, 'released');
  for (const event of step.metadataLocks) {
    if (event.outcome === 'waiting') note(event, 'waiting');
    else if (event.outcome === 'granted') note(event, 'held');
  }
  for (const lock of metadata.after)
    note(lock, lock.status === 'PENDING' ? 'waiting' : 'held', before.get(requestId(lock)) === lock.status);

  return [...new Map(telling.map((event) => [objectId(event), event]))].map(([id, lock]) => ({
    on: objectText(lock),
    requests: [...requests.values()]
      .filter((request) => objectId(request) === id)
      .sort((a, b) => ORDER.indexOf(a.state) - ORDER.indexOf(b.state) || a.statement - b.statement)
      .map(({ session, mode, state, isEarlier, statement }) => ({
        session: inScenario ? session : undefined,
        mode,
        state,
        isEarlier,
        takenAt: answers[statement]?.place,
      })),
  }));
}
