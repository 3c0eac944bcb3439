import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isManifest } from '../file-kinds';
import { attempt, ifReadable } from '../input-error';
import { MAX_SOURCE_FILE_BYTES } from '../limits';
import { ancestors, isWithin } from '../paths';
import type { Files } from '../text/files';
import { databaseOfManifest, type Evidence } from './database';

/** What the lists of dependencies say about the database. Each is read once. */
export class Manifests {
  private readonly byFolder = new Map<string, Promise<Evidence[]>>();

  constructor(private readonly files: Files) {}

  in(folder: string): Promise<Evidence[]> {
    let evidence = this.byFolder.get(folder);
    if (!evidence) this.byFolder.set(folder, (evidence = this.read(folder)));
    return evidence;
  }

  /** Those in a folder and above it, which takes no walk through the project. */
  async above(folder: string, root: string): Promise<Evidence[]> {
    const folders = ancestors(folder).filter((each) => isWithin(root, each));
    return (await Promise.all(folders.map((each) => this.in(each)))).flat();
  }

  changed(path: string): boolean {
    return isManifest(path) && this.byFolder.delete(dirname(path));
  }

  private async read(folder: string): Promise<Evidence[]> {
    const evidence: Evidence[] = [];
    for (const name of attempt(() => readdirSync(folder))?.filter(isManifest) ?? []) {
      const path = join(folder, name);
      const manifest = await ifReadable(this.files.read(path, MAX_SOURCE_FILE_BYTES));
      const database = manifest && databaseOfManifest(manifest.text);
      if (database) evidence.push({ path, database });
    }
    return evidence;
  }
}
