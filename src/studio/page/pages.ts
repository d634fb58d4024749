// The pages, drawn from the real PDF. Only those in sight are drawn, and each keeps its old picture until the
// new one is ready, so that nothing flickers or moves.
import type * as Pdfjs from 'pdfjs-dist';
import { el } from '../../print/html/dom.js';
import { fetched, type Panel } from './panel.js';

/** CSS pixels to the point: a little larger than life. */
const SCALE = 1.45;

async function startPdfjs(): Promise<{ pdfjs: typeof Pdfjs; worker: Pdfjs.PDFWorker }> {
  const pdfjs = (await import(new URL('pdfjs.js', location.href).href)) as typeof Pdfjs;
  pdfjs.GlobalWorkerOptions.workerSrc = 'pdfjs-worker.js';
  return { pdfjs, worker: new pdfjs.PDFWorker() };
}

/** Waits until what has been drawn is on the screen. A window that is out of sight shows no frames. */
function shown(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 250);
  });
}

export class Pages implements Panel {
  readonly name = 'Pages';
  readonly element = el('div', { class: 'pages', tabindex: 0 });
  private readonly started = startPdfjs();
  private pdf: Pdfjs.PDFDocumentProxy | undefined;
  /** For each page that is drawn, or being drawn, from the current PDF: at what width, and when it is done. */
  private drawn = new Map<HTMLElement, { width: number; done: Promise<void> }>();
  /** How far through the book the reader is, and how tall its pages were then. */
  private place = { through: 0, height: 0 };

  constructor() {
    const moved = (): void => {
      this.keepPlace();
      void this.drawNearby();
    };
    this.element.addEventListener('scroll', moved, { passive: true });
    new ResizeObserver(moved).observe(this.element);
  }

  private get pages(): HTMLElement[] {
    return [...this.element.children] as HTMLElement[];
  }

  async refresh(query: string, signal: AbortSignal): Promise<void> {
    const data = await (await fetched(`pages.pdf?${query}`, signal))?.arrayBuffer();
    if (!data) return;
    const { pdfjs, worker } = await this.started;
    const pdf = await pdfjs.getDocument({ data, worker, isEvalSupported: false }).promise;
    const { width, height } = (await pdf.getPage(1)).getViewport({ scale: SCALE });
    if (signal.aborted) return pdf.destroy();
    const old = this.pdf;
    [this.pdf, this.drawn] = [pdf, new Map()];
    this.layOut(pdf.numPages, width, height);
    await Promise.all(this.within(0).map((page) => this.draw(page)));
    this.element.dispatchEvent(new Event('drawn', { bubbles: true }));
    await shown();
    void old?.destroy();
    void this.drawNearby();
  }

  private layOut(count: number, width: number, height: number): void {
    const { element } = this;
    for (const spare of this.pages.slice(count)) spare.remove();
    for (let number = element.children.length + 1; number <= count; number++)
      element.append(el('div', { class: 'page', role: 'group', 'aria-label': `Page ${number}` }));
    element.style.setProperty('--width', `${Math.round(width)}px`);
    element.style.setProperty('--shape', `${width} / ${height}`);
    this.keepPlace();
  }

  /** When the pages change size, with the paper or the window, the reader stays as far through the book. */
  private keepPlace(): void {
    const { element } = this;
    const height = this.pages[0]?.offsetHeight ?? 0;
    if (height !== this.place.height) element.scrollTop = this.place.through * element.scrollHeight;
    this.place = { through: element.scrollTop / Math.max(1, element.scrollHeight), height };
  }

  /** The pages within so many screens of what is in sight. */
  private within(screens: number): HTMLElement[] {
    const { scrollTop, clientHeight } = this.element;
    const [top, bottom] = [scrollTop - screens * clientHeight, scrollTop + (screens + 1) * clientHeight];
    return this.pages.filter(
      ({ offsetTop, offsetHeight }) => offsetTop + offsetHeight > top && offsetTop < bottom,
    );
  }

  /** The pictures of pages that are far away are let go, or a long book would fill the memory. */
  private async drawNearby(): Promise<void> {
    if (!this.pdf || this.element.clientHeight === 0) return;
    const kept = new Set(this.within(4));
    for (const page of this.pages.filter((it) => !kept.has(it))) {
      page.replaceChildren();
      this.drawn.delete(page);
    }
    await Promise.all(this.within(0).map((page) => this.draw(page)));
    for (const page of this.within(1)) await this.draw(page);
  }

  private draw(holder: HTMLElement): Promise<void> {
    const width = holder.clientWidth;
    if (this.drawn.get(holder)?.width !== width) {
      const { pdf } = this;
      // A drawing fails when its PDF gives way to a newer one.
      const done = this.paint(holder, width).catch((error: unknown) => {
        if (pdf === this.pdf) throw error;
      });
      this.drawn.set(holder, { width, done });
    }
    return this.drawn.get(holder)!.done;
  }

  private async paint(holder: HTMLElement, width: number): Promise<void> {
    const pdf = this.pdf!;
    const page = await pdf.getPage(this.pages.indexOf(holder) + 1);
    const scale = width / page.getViewport({ scale: 1 }).width;
    const viewport = page.getViewport({ scale: scale * devicePixelRatio });
    const canvas = el('canvas', { width: Math.round(viewport.width), height: Math.round(viewport.height) });
    // The hint keeps the canvas off the graphics card, which is slow at a page of small letters.
    const canvasContext = canvas.getContext('2d', { alpha: false, willReadFrequently: true })!;
    // Drawing for print does not wait for a new frame between its parts.
    await page.render({ canvasContext, viewport, annotationMode: 0, intent: 'print' }).promise;
    if (pdf !== this.pdf || this.drawn.get(holder)?.width !== width) return;
    holder.replaceChildren(canvas);
    // The picture does not wait for its words, which are lost only if their PDF gives way to a newer one.
    this.wordsOf(page, scale).then(
      (words) => canvas.after(words),
      () => {},
    );
  }

  /** Unseen words to lay over the picture, to select, search and read aloud. */
  private async wordsOf(page: Pdfjs.PDFPageProxy, scale: number): Promise<HTMLElement> {
    await shown();
    const { TextLayer } = (await this.started).pdfjs;
    const container = el('div', { class: 'text' });
    container.style.setProperty('--scale-factor', String(scale));
    const viewport = page.getViewport({ scale });
    await new TextLayer({ textContentSource: page.streamTextContent(), container, viewport }).render();
    return container;
  }
}
