/** Pictures as a few lines of text. */
import { analyse, answerPanel, plain, type Figure, type Picture, type Probe } from '../../src/analysis';
import { atOnce } from '../../src/executor';

function ask(text: string, at: string, question) {
  const analysis = analyse({ path: 'a.sql', text });
  const position = analysis.statementAt(text.indexOf(at));
  return JSON.parse(JSON.stringify(atOnce(answerPanel(analysis, { ...question, position }))));
}

/** Of the statement in which `at` first occurs, as it reaches the panel. */
export const pictureAt = (text: string, at: string): Picture => ask(text, at, { kind: 'picture' });
export const probeAt = (text: string, at: string, sql: string): Probe =>
  ask(text, at, { kind: 'probe', sql });

export const verdicts = ({ verdicts }: Probe) =>
  verdicts.map(({ when, outcome }) => (when ? `${plain(when)}: ${outcome}` : outcome));

/** Each index as its labels, with the locks of the figure's own level in brackets. */
export function sketch({ tables, lanes }: Figure) {
  const markText = ({ lane, shape, letter, state }) =>
    [lanes[lane].session, shape, letter, state !== 'held' && state].filter(Boolean).join(' ');
  const slotText = ({ label, marks }) => {
    const own = marks.filter(({ lane }) => !lanes[lane].isComparison);
    return own.length > 0 ? `${label} [${own.map(markText).join('; ')}]` : label;
  };
  return Object.fromEntries(
    tables.flatMap((table) =>
      table.indexes.map(({ name, slots }) => [`${table.name}.${name}`, slots.map(slotText)]),
    ),
  );
}

export const slotsOf = ({ tables }: Figure, index = 'PRIMARY') =>
  tables.flatMap(({ indexes }) => indexes).find(({ name }) => name === index)!.slots;
