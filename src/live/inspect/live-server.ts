import { layerSchemas, needsSchema, SchemaBuilder } from '../../analysis';
import type { FileReport, Options, Schema, ServerAccess, ServerPlans, Source } from '../../analysis';
import { publicUrl, type Address } from '../connect/address';
import { Fault } from '../fault';
import { MAX_KEPT_PLANS } from '../limits';
import { PlanReader } from './plans';
import type { ServerProfile } from './profile';
import { Reader } from './reader';
import { dumpSchema } from './schema-text';

/** What was read of a server at one time. */
interface Snapshot {
  profile: ServerProfile;
  notices: string[];
  schemaText: string;
  schema: Schema;
  planReader: PlanReader;
  /** The server's schema over each of the project's, kept so that the analysis can cache by identity. */
  layered: WeakMap<Schema, Schema>;
}

/**
 * A development database, as a source of tables, settings and plans. It only reads. What has been read
 * is at hand without waiting; everything that returns a promise may reject with a `Fault`.
 */
export class LiveServer {
  private plans: ServerPlans = new Map();
  private readonly asked = new Set<string>();

  private constructor(
    private readonly reader: Reader,
    private snapshot: Snapshot,
  ) {}

  static async connect(address: Address): Promise<LiveServer> {
    const reader = new Reader(address);
    try {
      return new LiveServer(reader, await takeSnapshot(reader));
    } catch (error) {
      reader.close();
      throw error;
    }
  }

  get profile(): ServerProfile {
    return this.snapshot.profile;
  }

  /** Where the server differs from the model, and what could not be read. */
  get notices(): readonly string[] {
    return this.snapshot.notices;
  }

  /** The tables, views and triggers as a `.sql` file. */
  get schemaText(): string {
    return this.snapshot.schemaText;
  }

  /** Reads schema and settings again, and forgets the plans. */
  async refresh(): Promise<void> {
    this.reader.hangUp();
    this.snapshot = await takeSnapshot(this.reader);
    this.plans = new Map();
    this.asked.clear();
  }

  /** The server's tables hide the project's. Its settings give way to those that the user has set. */
  optionsFor(source: Source, options: Options): Options {
    const { isolation, settings } = this.profile;
    const server = {
      autoincLockMode: options.server?.autoincLockMode ?? settings.autoincLockMode,
      binlogFormat: options.server?.binlogFormat ?? settings.binlogFormat,
    };
    const withSettings = { ...options, isolation: options.isolation ?? isolation, server };
    if (!needsSchema(source)) return withSettings;
    return { ...withSettings, schema: this.schemaOver(options.schema), serverPlans: this.plans };
  }

  /** Asks for the plans that a report lacks. If any came, `changed` is true and the file is worth analysing again. */
  async fetchPlans(
    report: FileReport,
    signal?: AbortSignal,
  ): Promise<{ changed: boolean; notices: string[] }> {
    const { planReader } = this.snapshot;
    const found = new Map<string, ServerAccess[]>();
    const notices: string[] = [];
    if (this.asked.size > MAX_KEPT_PLANS) this.forgetPlansOutside(report);
    try {
      for (const { sql, line, basis, locks } of report.statements) {
        if (signal?.aborted) break;
        if (basis !== 'schema-only' || locks.length === 0 || this.asked.has(sql)) continue;
        const plan = await this.reader
          .use((connection) => planReader.planOf(sql, connection))
          .catch((error: unknown) => {
            if (!concernsOneStatement(error)) throw error;
            if (error.errorCode !== UNKNOWN_COLUMN)
              notices.push(`Line ${line} is planned without the server: ${error.message}`);
            return [];
          });
        this.asked.add(sql);
        if (plan.length > 0) found.set(sql, plan);
      }
    } finally {
      if (found.size > 0) this.plans = new Map([...this.plans, ...found]);
    }
    return { changed: found.size > 0, notices };
  }

  close(): void {
    this.reader.close();
  }

  private forgetPlansOutside({ statements }: FileReport): void {
    const wanted = new Set(statements.map(({ sql }) => sql));
    this.plans = new Map([...this.plans].filter(([sql]) => wanted.has(sql)));
    for (const sql of this.asked) if (!wanted.has(sql)) this.asked.delete(sql);
  }

  private schemaOver(project: Schema | undefined): Schema {
    const { schema, layered } = this.snapshot;
    if (!project) return schema;
    const both = layered.get(project) ?? layerSchemas([schema, project]);
    layered.set(project, both);
    return both;
  }
}

/** The analysis reports a mistyped column by itself, and a routine's variable looks like one to the server. */
const UNKNOWN_COLUMN = 1054;

const concernsOneStatement = (error: unknown): error is Fault =>
  error instanceof Fault && (error.kind === 'statement' || error.kind === 'privilege');

async function takeSnapshot(reader: Reader): Promise<Snapshot> {
  const { address } = reader;
  const { database } = address;
  if (database === undefined)
    throw new Fault('address', 'The URL names no database to read the tables from. End it with /name.');
  return reader.use(async (connection, profile) => {
    const { text, tables, views, notices } = await dumpSchema(connection, profile);
    const builder = new SchemaBuilder();
    builder.add({ path: publicUrl(address), text });
    return {
      profile,
      notices: [...profile.notices, ...notices],
      schemaText: text,
      schema: builder.build(),
      planReader: new PlanReader({
        database,
        baseTables: new Set(tables),
        views: new Set(views.map((name) => name.toLowerCase())),
      }),
      layered: new WeakMap(),
    };
  });
}
