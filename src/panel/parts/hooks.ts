import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** What a page is laid out for until a browser has measured it. */
const ASSUMED_WIDTH = 640;

export function useWidth<Measured extends HTMLElement>(): [RefObject<Measured | null>, number] {
  const ref = useRef<Measured>(null);
  const [width, setWidth] = useState(ASSUMED_WIDTH);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void => setWidth(element.clientWidth || ASSUMED_WIDTH);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, width];
}

/** Keeps a list's current item in view without moving the page, and the keyboard on it if it was in the list. */
export function useCurrentInView<List extends HTMLElement>(current: number): RefObject<List | null> {
  const ref = useRef<List>(null);
  useLayoutEffect(() => {
    const list = ref.current;
    const item = list?.querySelector<HTMLElement>('[aria-current="true"]');
    if (!list || !item) return;
    if (list.contains(document.activeElement)) item.focus({ preventScroll: true });
    const [outer, inner] = [list.getBoundingClientRect(), item.getBoundingClientRect()];
    const margin = Math.min(40, (outer.height - inner.height) / 2);
    list.scrollTop +=
      Math.min(0, inner.top - outer.top - margin) + Math.max(0, inner.bottom - outer.bottom + margin);
  }, [current]);
  return ref;
}

/** The item that an arrow key, Home or End leads to. */
export function itemAfterKey<Item>(
  event: KeyboardEvent,
  items: readonly Item[],
  current: number,
): Item | undefined {
  const targets: Partial<Record<string, number>> = {
    ArrowUp: current - 1,
    ArrowLeft: current - 1,
    ArrowDown: current + 1,
    ArrowRight: current + 1,
    Home: 0,
    End: items.length - 1,
  };
  const target = targets[event.key];
  if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  event.preventDefault();
  return items[target];
}
