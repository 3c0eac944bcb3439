import type { JSX } from 'preact';
import type { StatementReport, Verdict } from '../../analysis';
import { Icon, type IconName } from '../parts/controls';

export type Ending = Verdict['outcome'] | StatementReport['outcome'] | 'timeout' | 'resumes';

const LOOKS: Readonly<Record<Ending, [tone: string, icon: IconName, label: string]>> = {
  ok: ['good', 'pass', 'passes'],
  passes: ['good', 'pass', 'passes'],
  resumes: ['good', 'resume', 'goes on'],
  waits: ['bad', 'wait', 'waits'],
  'may-wait': ['caution', 'wait', 'may wait'],
  deadlock: ['bad', 'fail', 'deadlock'],
  timeout: ['bad', 'fail', 'times out'],
  error: ['caution', 'warning', 'fails'],
  unknown: ['muted', 'info', 'not analysed'],
};

export const endingText = (ending: Ending): string => LOOKS[ending][2];

/** How a statement ends, with an icon so that it does not rest on colour. */
export function Outcome({ ending, label }: { ending: Ending; label?: string }): JSX.Element {
  const [tone, icon, usual] = LOOKS[ending];
  return (
    <span class={`outcome ${tone}`}>
      <Icon name={icon} /> {label ?? usual}
    </span>
  );
}
