/** A source file with all of its scripts played. */
import { Catalog } from '../catalog';
import type { LineIndex } from '../sql';
import type { Answer } from './answer';
import { AnalysisCache, identityOf } from './cache';
import { epochOf, Performance, type Context } from './performance';
import type { Schema } from './schema';
import { readSource, type Reading } from './script/reading';
import { bodyOf } from './script/routines';
import { isScenario, type Script, type Source } from './script/script';
import type { ServerPlans, Settings } from './settings';
import { between, PLAYED, READ, type Stepwise } from './steps';

export interface Options extends Settings {
  readonly schema?: Schema;
  readonly serverPlans?: ServerPlans;
  /** List `data_locks` and `data_lock_waits` after each statement. */
  readonly dataLocks?: boolean;
  readonly cache?: AnalysisCache;
  /** Leave slow rules unfinished rather than keep the caller waiting. Analysing again with the same cache goes on. */
  readonly inInstalments?: boolean;
}

export interface Document {
  readonly source: Source;
  readonly options: Options;
  readonly cache: AnalysisCache;
  readonly lines: LineIndex;
  readonly comments: Reading['comments'];
  readonly performances: readonly Performance[];
  /** In the order of the file. A constant that application code uses twice has two. */
  readonly answers: readonly Answer[];
}

export const isCostly = ({ performances }: Document): boolean => performances.some((each) => each.isCostly);

export function* playDocument(source: Source, options: Options): Stepwise<Document> {
  const { cache = new AnalysisCache() } = options;
  cache.startAnalysis();
  const reading = yield* between(0, READ, readSource(source, cache));
  const performances = yield* between(READ, PLAYED, performAll(reading, source, { ...options, cache }));
  const answers = performances
    .flatMap((performance) => performance.answers)
    .sort((a, b) => a.unit.span.start - b.unit.span.start);
  return { source, options, cache, lines: reading.lines, comments: reading.comments, performances, answers };
}

function* performAll(
  { scripts, lines }: Reading,
  { path }: Source,
  context: Options & Context,
): Stepwise<Performance[]> {
  const { schema, server, isolation, cache } = context;
  let scene: Performance['after'] = {
    catalog: schema?.catalog ?? new Catalog(),
    epoch: epochOf(JSON.stringify([schema && identityOf(schema), server]), cache),
  };
  const perform = (script: Script): Stepwise<Performance> => {
    const lenient = !isScenario(script) || scene.catalog.tables().length > 0;
    const stage = { path, catalog: scene.catalog, lenient, server, isolation };
    return Performance.of(script, stage, context, scene.epoch);
  };

  const performances: Performance[] = [];
  for (const [done, script] of scripts.entries()) {
    const performance = yield* between(done / scripts.length, (done + 1) / scripts.length, perform(script));
    performances.push(performance);
    if (script.kind === 'sql') scene = performance.after;
  }
  // A routine runs later, so it sees the tables that are defined below it.
  for (const unit of scripts.flatMap(({ units }) => units)) {
    const body = bodyOf(unit, scene.catalog, (offset) => lines.positionAt(offset).line + 1);
    if (body) performances.push(yield* between(1, 1, perform(body)));
  }
  return performances;
}
