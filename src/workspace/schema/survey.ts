import { layerSchemas, type Schema } from '../../analysis';
import { signOfOtherDatabase, type Evidence } from '../project/database';
import { breathe, type Work } from '../work';
import { seenFrom, type Series } from './series';

/** The schemas that were found, as they stood at one moment, and the signs of which database is used where. */
export class Survey {
  private readonly seriesByFolder = new Map<string, Series[]>();
  private readonly signByFolder = new Map<string, Evidence | undefined>();
  private readonly places = new Map<string, { series: Series; position: number }>();
  /** The schema after each file of a series, as far as it has been asked for. */
  private readonly stages = new Map<Series, Schema[]>();
  private readonly layered = new Map<string, Schema | undefined>();

  constructor(
    private readonly all: readonly Series[],
    private readonly evidence: readonly Evidence[] = [],
  ) {
    for (const series of all)
      series.files.forEach(({ path }, position) => this.places.set(path, { series, position }));
  }

  signOfOtherDatabase(folder: string): Evidence | undefined {
    if (!this.signByFolder.has(folder))
      this.signByFolder.set(folder, signOfOtherDatabase(folder, this.evidence));
    return this.signByFolder.get(folder);
  }

  /** The schema that a file sees. A file that is part of one sees the tables as they are before it runs. */
  async schemaFor(path: string, folder: string, work: Work): Promise<Schema | undefined> {
    const own = this.places.get(path);
    const before = own && (await this.after(own.position, own.series, work));
    if (own?.series.files[own.position]?.migration) return before;
    const seen = this.seenFrom(folder);
    // The same layers give the same object, which keeps the analysis's caches warm.
    const key = own ? path : seen.map(({ files }) => files[0]?.path).join('\n');
    if (!this.layered.has(key)) {
      const layers = [before];
      for (const series of seen) layers.push(await this.after(series.files.length, series, work));
      const present = layers.filter((schema) => schema !== undefined);
      this.layered.set(key, present.length > 0 ? layerSchemas(present) : undefined);
    }
    return this.layered.get(key);
  }

  private seenFrom(folder: string): readonly Series[] {
    if (this.all.length === 1) return this.all;
    let seen = this.seriesByFolder.get(folder);
    if (!seen) this.seriesByFolder.set(folder, (seen = seenFrom(this.all, folder)));
    return seen;
  }

  /** The schema after the first `count` files of a series. */
  private async after(count: number, series: Series, work: Work): Promise<Schema | undefined> {
    const stages = this.stages.get(series) ?? [];
    this.stages.set(series, stages);
    while (stages.length < count) {
      const file = series.files[stages.length];
      if (file) stages.push(file.applyTo(stages.at(-1)));
      await breathe(work, { activity: 'Reading the schema', done: stages.length, total: count });
    }
    return stages[count - 1];
  }
}
