/** One file, at one of its statements. */
import type { ComponentChildren, JSX } from 'preact';
import type { Outline, Picture } from '../../analysis';
import { Icon, Toolbar } from '../parts/controls';
import { figures } from '../parts/text';
import { Answer } from './answer';
import { Empty } from './empty';
import { PictureView } from './picture';
import type { Prober } from './probe';
import { StatementList } from './statement-list';
import { Timeline, type Step } from './timeline';

interface FileProps {
  name: string;
  outline: Outline;
  position: number;
  picture: Picture | null;
  prober?: Prober;
  onSelect(this: void, position: number): void;
  onExport?: () => void;
  /** More for the toolbar. */
  children?: ComponentChildren;
}

function stepsAround({ statements }: Outline, position: number): Step[] {
  const scenario = statements[position]?.step?.scenario;
  return statements.flatMap((entry, at) =>
    entry.step && entry.step.scenario === scenario ? [{ position: at, entry, step: entry.step }] : [],
  );
}

export function FileView({
  name,
  outline,
  position,
  picture,
  prober,
  onSelect,
  onExport,
  children,
}: FileProps): JSX.Element {
  const { statements, notices } = outline;
  const steps = stepsAround(outline, position);
  const place =
    steps.length > 0
      ? `step ${steps.findIndex((step) => step.position === position) + 1} of ${steps.length}`
      : `${figures(position + 1)} of ${figures(statements.length)}`;
  const stepper = (way: 'previous' | 'next', target: number): JSX.Element => (
    <button
      class="tool"
      aria-label={`The ${way} statement`}
      aria-disabled={!statements[target]}
      onClick={() => statements[target] && onSelect(target)}
    >
      <Icon name={way} />
    </button>
  );
  if (statements.length === 0) {
    const message = notices[0]?.message ?? `There is no SQL in ${name}.`;
    return (
      <>
        {children && <Toolbar title={name}>{children}</Toolbar>}
        <Empty message={message} />
      </>
    );
  }
  return (
    <>
      <Toolbar title={name} onExport={onExport}>
        {children}
        {stepper('previous', position - 1)}
        <span class="toolbar-place">{place}</span>
        {stepper('next', position + 1)}
      </Toolbar>
      <main class={steps.length > 0 ? 'file scenario' : 'file'}>
        {picture ? (
          <Answer picture={picture} />
        ) : (
          <section class="answer">
            <h1>This page leaves this statement out</h1>
          </section>
        )}
        {steps.length > 0 && <Timeline steps={steps} position={position} onSelect={onSelect} />}
        {picture && <PictureView picture={picture} prober={prober} />}
        {steps.length === 0 && (
          <StatementList statements={statements} position={position} onSelect={onSelect} />
        )}
      </main>
    </>
  );
}
