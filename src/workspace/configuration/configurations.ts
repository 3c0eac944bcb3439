import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONFIGURATION_FILE } from '../file-kinds';
import { MAX_SOURCE_FILE_BYTES } from '../limits';
import type { Files } from '../text/files';
import { NO_CONFIGURATION, type Configuration } from './configuration';

/** Finds the configuration that holds in a folder: the nearest one at or above it, within its repository. */
export class Configurations {
  private readonly byFolder = new Map<string, Promise<Configuration>>();

  constructor(private readonly files: Files) {}

  in(folder: string): Promise<Configuration> {
    let configuration = this.byFolder.get(folder);
    if (!configuration) this.byFolder.set(folder, (configuration = this.find(folder)));
    return configuration;
  }

  forget(): void {
    this.byFolder.clear();
  }

  private async find(folder: string): Promise<Configuration> {
    const file = join(folder, CONFIGURATION_FILE);
    if (this.files.overlays.has(file) || existsSync(file)) {
      const { parseConfiguration } = await import('./parse');
      return parseConfiguration(file, (await this.files.read(file, MAX_SOURCE_FILE_BYTES)).text);
    }
    const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
    return isTop ? NO_CONFIGURATION : this.in(dirname(folder));
  }
}
