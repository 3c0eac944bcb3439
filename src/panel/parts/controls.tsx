import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Span } from '../../analysis';
import { useEditor, useSwitch } from '../host';

const ICONS = {
  previous: 'M10 3 5 8l5 5',
  next: 'M6 3l5 5-5 5',
  export: 'M8 10V2M5 5l3-3 3 3M3 9v4h10V9',
  pass: 'M3 8.5 6.5 12 13 4.5',
  wait: 'M4 2.5h8L8 8l4 5.5H4L8 8z',
  fail: 'M4 4l8 8M12 4l-8 8',
  warning: 'M8 2.5 14 13H2zM8 6.5v3M8 11v.5',
  info: 'M8 2a6 6 0 1 0 .01 0zM8 7.5V11M8 5v.5',
  resume: 'M5 3.5v9L12 8z',
} as const;

export type IconName = keyof typeof ICONS;

export const Icon = ({ name }: { name: IconName }): JSX.Element => (
  <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
    <path d={ICONS[name]} />
  </svg>
);

export interface Source {
  line: number;
  span?: Span;
  path?: string;
}

/** A link to a line, or on an exported page its number. */
export function LineLink({ to, root }: { to: Source; root?: string }): JSX.Element {
  const editor = useEditor();
  const { line, span, path } = to;
  const inRoot = path && root && path.startsWith(root) ? path.slice(root.length).replace(/^[\\/]/, '') : path;
  const label = inRoot ? `${inRoot}:${line}` : `line ${line}`;
  if (!editor) return <span class="line">{label}</span>;
  return (
    <button class="link line" onClick={() => editor.send({ type: 'reveal', path, line, span, focus: true })}>
      {label}
    </button>
  );
}

interface FoldProps {
  /** Its key among the switches. */
  name: string;
  title: ComponentChildren;
  isOpen?: boolean;
  children: ComponentChildren;
}

export function Fold({ name, title, isOpen = false, children }: FoldProps): JSX.Element {
  const [open, setOpen] = useSwitch(name, isOpen);
  return (
    <details
      class="fold"
      open={open}
      onToggle={({ currentTarget }) => currentTarget.open !== open && setOpen(currentTarget.open)}
    >
      <summary>
        <Icon name="next" />
        <span>{title}</span>
      </summary>
      <div class="fold-body">{children}</div>
    </details>
  );
}

export function CopyButton({ text, label }: { text: string; label: string }): JSX.Element {
  const editor = useEditor();
  const [copied, setCopied] = useState<string>();
  const copy = async (): Promise<void> => {
    if (editor) editor.send({ type: 'copy', text });
    else await navigator.clipboard.writeText(text);
    setCopied(text);
  };
  return (
    <button class="button" onClick={() => void copy()}>
      <span aria-live="polite">{copied === text ? 'Copied' : label}</span>
    </button>
  );
}

export function Toolbar(props: {
  title: string;
  onExport?: () => void;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <header class="toolbar">
      <span class="toolbar-title">{props.title}</span>
      {props.children}
      {props.onExport && (
        <button class="tool" onClick={props.onExport} title="Save as one self-contained page">
          <Icon name="export" /> Export
        </button>
      )}
    </header>
  );
}

/** Wide content scrolls by itself, and by keyboard too. */
export const Scroller = ({
  label,
  children,
}: {
  label: string;
  children: ComponentChildren;
}): JSX.Element => (
  <div class="scroller" role="group" aria-label={label} tabIndex={0}>
    {children}
  </div>
);
