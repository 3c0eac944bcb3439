import type { FileReport, Options, Source } from '../analysis';
import { Fault, LiveServer, parseAddress, Player, verify, type Address, type Verification } from '../live';
import type { Editor } from './editor';
import type { Attempt, Connected } from './protocol';

interface Link {
  readonly address: Address;
  readonly server: LiveServer;
  /** Why the last question went unanswered. */
  fault?: string;
  /** The documents whose plans are being asked for, each with its newest report. */
  readonly asking: Map<string, FileReport>;
}

/** The MySQL server that the user has connected to, if any. Only a request of the extension connects. */
export class Database {
  private link?: Link;
  /** Counts connecting and disconnecting, so that the last one asked for wins. */
  private changes = 0;
  private readonly closing = new AbortController();
  private readonly verifications = new Set<Promise<unknown>>();

  constructor(private readonly editor: Editor) {}

  get isConnected(): boolean {
    return this.link !== undefined;
  }

  /** Never waits: the plans that have come so far are used, and the others are assumed. */
  optionsFor(source: Source, options: Options): Options {
    return this.link?.server.optionsFor(source, options) ?? options;
  }

  /** Why a document's answers may lack the connected server's plans. */
  offlineReason(uri: string): string | undefined {
    return this.link?.fault ?? (this.link?.asking.has(uri) ? 'The server has not answered yet.' : undefined);
  }

  connect(url: string, password: string | undefined, signal: AbortSignal): Promise<Attempt<Connected>> {
    const change = ++this.changes;
    return attempt(async () => {
      const address = { ...parseAddress(url), password };
      const server = await LiveServer.connect(address);
      if (change !== this.changes || signal.aborted) {
        server.close();
        throw new Fault('dropped', 'The connection was given up.');
      }
      this.link?.server.close();
      this.link = { address, server, asking: new Map() };
      return { server: server.profile.name, notices: server.notices };
    });
  }

  disconnect(): void {
    this.changes++;
    this.link?.server.close();
    this.link = undefined;
  }

  /** Says whether the document is worth analysing again: new plans came, or it was edited meanwhile. */
  async fetchPlans(uri: string, report: FileReport): Promise<boolean> {
    const { link } = this;
    const isBusy = link?.asking.has(uri);
    link?.asking.set(uri, report);
    if (!link || isBusy) return false;
    try {
      const { changed, notices } = await link.server.fetchPlans(report, this.closing.signal);
      for (const notice of notices) this.editor.connection.console.warn(`${report.path}: ${notice}`);
      this.setFault(link, undefined);
      return changed || link.asking.get(uri) !== report;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.setFault(link, error.message);
      return false;
    } finally {
      link.asking.delete(uri);
    }
  }

  /** Reads the tables again first, so that what is saved is current. */
  schemaText(): Promise<Attempt<string>> {
    return attempt(async () => {
      const { server } = this.requireLink();
      await server.refresh();
      return server.schemaText;
    });
  }

  verify(
    text: string,
    options: Pick<Options, 'isolation' | 'schema'> & { allowServerWide: boolean; signal: AbortSignal },
  ): Promise<Attempt<Verification & { server: string }>> {
    const signal = AbortSignal.any([options.signal, this.closing.signal]);
    const running = attempt(async () => {
      const player = await Player.open(this.requireLink().address);
      try {
        return { ...(await verify(text, player, { ...options, signal })), server: player.profile.name };
      } finally {
        player.close();
      }
    }).finally(() => this.verifications.delete(running));
    this.verifications.add(running);
    return running;
  }

  /** Resolves once every scratch database is dropped. */
  async close(): Promise<void> {
    this.closing.abort();
    await Promise.allSettled(this.verifications);
    this.disconnect();
  }

  private requireLink(): Link {
    if (!this.link) throw new Fault('address', 'No server is connected.');
    return this.link;
  }

  private setFault(link: Link, fault: string | undefined): void {
    if (link === this.link && link.fault !== fault) this.editor.notify('lockLens/reachability', { fault });
    link.fault = fault;
  }
}

async function attempt<T>(work: () => Promise<T>): Promise<Attempt<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof Fault) return { fault: error.kind, message: error.message };
    throw error;
  }
}
