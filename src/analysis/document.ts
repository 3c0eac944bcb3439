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

export function playDocument(source: Source, options: Options): Document {
  const { schema, server, isolation, cache = new AnalysisCache() } = options;
  cache.startAnalysis();
  const { scripts, comments, lines } = readSource(source, cache);
  const context: Context = { ...options, cache };
  let scene: Performance['after'] = {
    catalog: schema?.catalog ?? new Catalog(),
    epoch: epochOf(JSON.stringify([schema && identityOf(schema), server]), cache),
  };
  const perform = (script: Script): Performance => {
    const lenient = !isScenario(script) || scene.catalog.tables().length > 0;
    const stage = { path: source.path, catalog: scene.catalog, lenient, server, isolation };
    return new Performance(script, stage, context, scene.epoch);
  };

  const performances: Performance[] = [];
  for (const script of scripts) {
    const performance = perform(script);
    performances.push(performance);
    if (script.kind === 'sql') scene = performance.after;
  }
  // A routine runs later, so it sees the tables that are defined below it.
  for (const unit of scripts.flatMap(({ units }) => units)) {
    const body = bodyOf(unit, scene.catalog, (offset) => lines.positionAt(offset).line + 1);
    if (body) performances.push(perform(body));
  }
  const answers = performances
    .flatMap((performance) => performance.answers)
    .sort((a, b) => a.unit.span.start - b.unit.span.start);
  return { source, options, cache, lines, comments, performances, answers };
}
