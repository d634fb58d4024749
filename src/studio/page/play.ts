import { el } from '../../print/html/dom.js';
import { fetched, type Panel } from './panel.js';

const SCROLLED = ['.story', '.sheets'];

/** The browser edition itself, in a frame. A new one takes up the saved game by itself, as after a reload. */
export class Play implements Panel {
  readonly name = 'Play';
  readonly element = el('div', { class: 'play' });

  async refresh(query: string, signal: AbortSignal): Promise<void> {
    const address = `play.html?${query}`;
    if (!(await fetched(address, signal))) return;
    const frame = el('iframe', { src: address, title: 'The game', class: 'loading' });
    await new Promise((loaded) => this.element.appendChild(frame).addEventListener('load', loaded));
    await frame.contentDocument!.fonts.ready;
    if (signal.aborted) return frame.remove();
    const old = this.element.querySelector<HTMLIFrameElement>('iframe:not(.loading)');
    for (const part of SCROLLED) {
      const top = old?.contentDocument?.querySelector(part)?.scrollTop;
      if (top !== undefined)
        frame.contentDocument!.querySelector(part)?.scrollTo({ top, behavior: 'instant' });
    }
    old?.remove();
    frame.classList.remove('loading');
  }
}
