import { el } from '../../print/html/dom.js';
import { fetched, type Panel } from './panel.js';

/** A map, shown as a picture, in which nothing can run. */
export class MapPanel implements Panel {
  readonly element = el('div', { class: 'map', tabindex: 0 });

  constructor(
    readonly name: string,
    private readonly file: string,
    private readonly description: string,
  ) {}

  async refresh(query: string, signal: AbortSignal): Promise<void> {
    const svg = await (await fetched(`${this.file}?${query}`, signal))?.blob();
    if (!svg) return;
    const picture = el('img', { src: URL.createObjectURL(svg), alt: this.description });
    await picture.decode();
    URL.revokeObjectURL(picture.src);
    // It may shrink to fit, but not until its words cannot be read.
    picture.style.minWidth = `${Math.round(picture.naturalWidth * 0.7)}px`;
    if (!signal.aborted) this.element.replaceChildren(picture);
  }
}
