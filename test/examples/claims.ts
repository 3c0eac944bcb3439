/** A line `-- => claim; claim` says what the statement above it does. */
import { expect } from 'vitest';
import { analyse, answerPanel, parseIsolation, type Analysis, type Picture } from '../../src/analysis';
import { atOnce } from '../../src/executor';

export interface Claim {
  line: number;
  text: string;
}

export const claimsIn = (sql: string): Claim[] =>
  sql.split(/\r?\n/).flatMap((line, position) =>
    line.startsWith('-- => ')
      ? line
          .slice('-- => '.length)
          .split('; ')
          .map((text) => ({ line: position + 1, text }))
      : [],
  );

const analyses = new Map<string, Analysis>();

export function analysisOf(text: string, level = 'REPEATABLE READ') {
  if (!analyses.has(level + text))
    analyses.set(level + text, analyse({ path: 'example.sql', text }, { isolation: parseIsolation(level) }));
  return analyses.get(level + text)!;
}

function subjectOf(analysis: Analysis, { line }: Claim) {
  const position = analysis.report.statements.findLastIndex((statement) => statement.line < line);
  return {
    ...analysis.report.statements[position],
    step: atOnce(answerPanel(analysis, { kind: 'outline' }))!['statements'][position].step,
    picture: atOnce(answerPanel(analysis, { kind: 'picture', position })) as Picture,
  };
}

/** What the statement's session holds in an index, as intervals. */
function held(
  {
    picture: {
      figures: [figure],
    },
    session,
  },
  matches,
  letter,
) {
  const slots = figure.tables
    .flatMap((table) => table.indexes.filter((index) => matches(table, index)))
    .flatMap(({ slots }) => slots);
  const isHeld = (mark) =>
    figure.lanes[mark.lane].session === session &&
    !figure.lanes[mark.lane].isComparison &&
    mark.state !== 'released' &&
    mark.letter === letter;
  const interval = ({ names, label }, { shape }) => {
    const gap = names.gap.replace('the gap ', '');
    return { record: label, gap, 'next-key': gap.replace(/\)$/, ']') }[shape];
  };
  return slots.flatMap((slot) => slot.marks.filter(isHeld).map((mark) => interval(slot, mark))).join(' ');
}

const goingOn = ({ step }) =>
  step.resumed
    .filter(({ outcome }) => outcome === 'ok')
    .map(({ session }) => session)
    .sort();

/** Each gives what is so, and what is claimed. */
const FORMS: [RegExp, (subject, ...words: string[]) => [unknown, unknown]][] = [
  [/^passes$/, ({ outcome }) => [outcome, 'ok']],
  [/^deadlocks$/, ({ outcome }) => [outcome, 'deadlock']],
  [/^waits for (\w+)$/, ({ step }, session) => [step.waitsFor, [session]]],
  [/^fails with (\d+)$/, ({ errorCode }, code) => [errorCode, Number(code)]],
  [/^returns no rows$/, ({ rows }) => [rows, []]],
  [/^returns (.+)$/, ({ rows }, values) => [rows?.flat().join(', '), values]],
  [/^changes (\d+) rows?$/, ({ step }, count) => [step.changed, Number(count)]],
  [/^sees a phantom$/, ({ anomalies }) => [anomalies?.map(({ kind }) => kind), ['phantom']]],
  [/^lets nobody go on$/, (subject) => [goingOn(subject), []]],
  [/^lets (.+) go on$/, (subject, sessions) => [goingOn(subject), sessions.split(' and ')]],
  [/^locks no rows$/, ({ locks }) => [locks, []]],
  [
    /^locks (\w+) (.+)$/,
    (subject, name, intervals) => [held(subject, (_, index) => index.name === name, 'X'), intervals],
  ],
  [
    /^shares (\w+) (.+)$/,
    (subject, name, keys) => [held(subject, (table) => table.name === name, 'S'), keys],
  ],
  [/^is not flagged$/, ({ findings }) => [findings, []]],
  [/^is flagged (.+)$/, ({ findings }, rule) => [findings.map((finding) => finding.rule), [rule]]],
];

export function expectClaim(sql: string, claim: Claim) {
  const [, level, text = claim.text] = /^under ([A-Z ]+) it (.+)$/.exec(claim.text) ?? [];
  const analysis = analysisOf(sql, level);
  const form = FORMS.find(([pattern]) => pattern.test(text));
  if (!form) throw new Error(`Line ${claim.line}: no check reads "${text}"`);
  const [actual, claimed] = form[1](subjectOf(analysis, claim), ...form[0].exec(text)!.slice(1));
  expect(actual, `line ${claim.line}: ${claim.text}`).toEqual(claimed);
}
