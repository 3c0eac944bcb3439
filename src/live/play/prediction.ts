import { analyse, type Settings } from '../../analysis';
import { transcriptOf, type Transcript } from './transcript';

/** What the engine expects a server with these settings to do with a scenario. */
export const predict = (text: string, settings: Settings = {}): Transcript =>
  transcriptOf(analyse({ path: 'scenario.sql', text }, { ...settings, dataLocks: true }).report);
