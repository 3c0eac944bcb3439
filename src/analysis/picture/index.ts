import type { Analysis } from '../analysis';
import { atOnce, between, type Stepwise } from '../steps';
import { outlineOf } from './outline';
import { pictureOf } from './picture';
import { probe } from './probe';
import type { Album, Picture, Question, Reply } from './types';

/** An exported page draws this many statements of a file, and lists the rest. */
const MAX_ALBUM_PICTURES = 500;

export const albumOf = (analysis: Analysis): Album => atOnce(albumInSteps(analysis));

/** The panel's one way into an analysis. */
export function* answerPanel(analysis: Analysis, question: Question): Stepwise<Reply> {
  switch (question.kind) {
    case 'outline':
      return outlineOf(analysis);
    case 'position':
      return analysis.statementAt(question.offset) ?? null;
    case 'picture':
      return yield* pictureOf(analysis, question.position);
    case 'probe': {
      const answer = analysis.answers[question.position];
      return answer ? yield* probe(answer, question.sql) : null;
    }
    case 'album':
      return yield* albumInSteps(analysis);
  }
}

function* albumInSteps(analysis: Analysis): Stepwise<Album> {
  const outline = outlineOf(analysis);
  const positions = [...outline.statements.entries()].sort(
    ([, a], [, b]) => Number(a.isQuiet) - Number(b.isQuiet),
  );
  const drawn = new Set(positions.slice(0, MAX_ALBUM_PICTURES).map(([position]) => position));
  const pictures: (Picture | null)[] = [];
  for (const position of outline.statements.keys()) {
    const done = position / outline.statements.length;
    pictures.push(drawn.has(position) ? yield* between(done, done, pictureOf(analysis, position)) : null);
    yield done;
  }
  return { outline, pictures };
}
