import { analyse, RULES_OFF, type Options } from '../../analysis';
import { transcriptOf, type Transcript } from './transcript';

/** What the engine expects a server with these settings to do with a scenario. */
export const predict = (text: string, options: Options = {}): Transcript =>
  transcriptOf(
    analyse({ path: 'scenario.sql', text }, { ...options, severities: RULES_OFF, dataLocks: true }).report,
  );
