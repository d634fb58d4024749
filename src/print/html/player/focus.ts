// The keyboard: each list is one stop for Tab, and the arrow keys move within it.

const STEPS: Record<string, (place: number, count: number) => number> = {
  ArrowDown: (place, count) => (place + 1) % count,
  ArrowRight: (place, count) => (place + 1) % count,
  ArrowUp: (place, count) => (place + count - 1) % count,
  ArrowLeft: (place, count) => (place + count - 1) % count,
  Home: () => 0,
  End: (_place, count) => count - 1,
};

const buttonsIn = (list: Element): HTMLElement[] => [...list.querySelectorAll<HTMLElement>('button:enabled')];

/** For each list of the sheets, the row that was last in focus. */
const stops = new Map<string, string | undefined>();

function stopAt(list: Element, stop: HTMLElement | undefined): void {
  for (const it of buttonsIn(list)) it.tabIndex = it === stop ? 0 : -1;
}

function listOf(event: Event): HTMLElement | null {
  return event.target instanceof HTMLButtonElement ? event.target.closest('[role=toolbar]') : null;
}

export function listenForArrows(): void {
  document.addEventListener('focusin', (event) => {
    const [list, target] = [listOf(event), event.target as HTMLElement];
    if (list) stopAt(list, target);
    if (list?.dataset.list) stops.set(list.dataset.list, target.dataset.focus);
  });
  document.addEventListener('keydown', (event) => {
    const [list, step] = [listOf(event), STEPS[event.key]];
    if (!list || !step || event.altKey || event.metaKey) return;
    event.preventDefault();
    const buttons = buttonsIn(list);
    buttons[step(buttons.indexOf(event.target as HTMLElement), buttons.length)]!.focus();
  });
}

/** To be called when the lists have been drawn afresh. */
export function placeStops(): void {
  for (const list of document.querySelectorAll<HTMLElement>('[role=toolbar]')) {
    const buttons = buttonsIn(list);
    const last = stops.get(list.dataset.list ?? '');
    stopAt(list, buttons.find((it) => last && it.dataset.focus === last) ?? buttons[0]);
  }
}

/** Finds, after drawing afresh, the control that stands for the same thing. */
export function twinOf(control: Element | null): HTMLElement | undefined {
  const name = control?.getAttribute('data-focus');
  return [...document.querySelectorAll<HTMLElement>('[data-focus]:enabled')].find(
    (it) => it.dataset.focus === name,
  );
}
