import { layerSchemas, type Schema } from '../../analysis';
import { signOfOtherDatabase, type Evidence } from '../project/database';
import { breathe, type Work } from '../work';
import type { SchemaFile } from './schema-file';
import { seenFrom, type Series } from './series';

/** The schemas that were found, as they stood at one moment, and the signs of which database is used where. */
export class Survey {
  private readonly seriesByFolder = new Map<string, Series[]>();
  private readonly signByFolder = new Map<string, Evidence | undefined>();
  private readonly seriesByPath = new Map<string, Series>();
  private readonly completed = new Map<Series, Schema | undefined>();
  private readonly layered: { layers: Schema[]; schema: Schema }[] = [];

  constructor(
    private readonly all: readonly Series[],
    private readonly evidence: readonly Evidence[] = [],
  ) {
    for (const series of all) for (const { path } of series.files) this.seriesByPath.set(path, series);
  }

  signOfOtherDatabase(folder: string): Evidence | undefined {
    if (!this.signByFolder.has(folder))
      this.signByFolder.set(folder, signOfOtherDatabase(folder, this.evidence));
    return this.signByFolder.get(folder);
  }

  /** The schema that a file sees. A file that is itself part of one sees only what comes before it. */
  async schemaFor(path: string, folder: string, work: Work): Promise<Schema | undefined> {
    const own = this.seriesByPath.get(path);
    const layers = [
      own &&
        (await build(
          own.files.slice(
            0,
            own.files.findIndex((file) => file.path === path),
          ),
          work,
        )),
    ];
    for (const series of this.seenFrom(folder)) {
      if (series === own) continue;
      if (!this.completed.has(series)) this.completed.set(series, await build(series.files, work));
      layers.push(this.completed.get(series));
    }
    return this.layer(layers.filter((schema) => schema !== undefined));
  }

  private seenFrom(folder: string): readonly Series[] {
    if (this.all.length === 1) return this.all;
    let seen = this.seriesByFolder.get(folder);
    if (!seen) this.seriesByFolder.set(folder, (seen = seenFrom(this.all, folder)));
    return seen;
  }

  /** The same layers give the same object, which keeps the analysis's caches warm. */
  private layer(layers: Schema[]): Schema | undefined {
    if (layers.length < 2) return layers[0];
    let known = this.layered.find(
      (each) =>
        each.layers.length === layers.length && each.layers.every((layer, at) => layer === layers[at]),
    );
    if (!known) this.layered.push((known = { layers, schema: layerSchemas(layers) }));
    return known.schema;
  }
}

async function build(files: readonly SchemaFile[], work: Work): Promise<Schema | undefined> {
  let schema: Schema | undefined;
  for (const [done, file] of files.entries()) {
    if (!file.isAppliedTo(schema))
      await breathe(work, { activity: 'Reading the schema', done, total: files.length });
    schema = file.applyTo(schema);
  }
  return schema;
}
