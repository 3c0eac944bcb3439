import { analyse, RULES, type Options } from '../../analysis';
import { transcriptOf, type Transcript } from './transcript';

/** Findings are not compared, and the search for deadlocks behind some of them would take most of the time. */
const severities = Object.fromEntries(RULES.map(({ name }) => [name, 'off' as const]));

/** What the engine expects a server with these settings to do with a scenario. */
export const predict = (text: string, options: Options = {}): Transcript =>
  transcriptOf(analyse({ path: 'scenario.sql', text }, { ...options, severities, dataLocks: true }).report);
