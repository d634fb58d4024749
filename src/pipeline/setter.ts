// Sets a chapter's prose, and gathers the pictures and fonts that it names.
import type { Root } from 'mdast';
import type { Block, Chapter, Picture, Span } from '../book/book.js';
import { blocksOf, spansOf, typstBlock } from '../book/prose.js';
import type { Location } from '../diagnostics/diagnostic.js';
import type { Assets } from '../source/assets.js';
import { proseTree } from '../syntax/prose.js';
import type { Prose } from '../syntax/tree.js';
import type { ParsedChapter } from './chapters.js';

/** A remark plugin, alone or with its options. */
export type ProsePlugin =
  ((...options: never[]) => unknown) | readonly [(...options: never[]) => unknown, ...unknown[]];

export class Setter {
  /** Where each block of raw Typst, and each picture and font, is written. */
  readonly origins = { blocks: new Map<Block, Location>(), assets: new Map<string, Location>() };
  private readonly set = new Map<Prose, Block[]>();

  constructor(
    private readonly chapter: ParsedChapter,
    private readonly assets: Assets,
    private readonly notes: ReadonlyMap<string, string>,
  ) {}

  /** Goes through all the prose, also of a game that has errors, so that its faults are reported in the same run. */
  async prepare(plugins: readonly ProsePlugin[]): Promise<void> {
    const { tree, settings } = this.chapter;
    if (settings.rawTypst) return this.assets.everything();
    const processor = plugins.length ? (await import('unified')).unified().use(plugins as never[]) : null;
    for (const prose of tree.findings.prose) {
      const root = this.parse(prose);
      this.set.set(prose, this.convert(prose, processor ? ((await processor.run(root)) as Root) : root));
    }
  }

  blocks(prose: Prose): Block[] {
    if (!prose.length || !this.chapter.settings.rawTypst) return this.markdown(prose);
    const block = typstBlock(prose, this.chapter.folder.normalize());
    this.origins.blocks.set(block, prose[0]!.at);
    return [block];
  }

  spans(label: Prose): Span[] {
    return spansOf(this.markdown(label));
  }

  pictures(prose: Prose): Picture[] {
    return this.markdown(prose).flatMap((block) => {
      if (block.type !== 'picture') return [];
      const { file, alt, format, width, height } = block;
      return [{ file, alt, format, width, height }];
    });
  }

  /** The title picture and the fonts. */
  front(): Pick<Chapter, 'picture' | 'fonts'> {
    const { settings, title } = this.chapter;
    const fonts = settings.fonts.flatMap(
      ({ folder, value, at }) => this.noted(this.assets.file(folder.normalize(), value, at), at) ?? [],
    );
    if (!settings.picture) return { fonts, picture: null };
    const { file, ...look } = settings.picture;
    const picture = this.picture(file.value, title, file.at);
    return { fonts, picture: picture && { ...picture, ...look } };
  }

  private markdown(prose: Prose): Block[] {
    const blocks = this.set.get(prose) ?? this.convert(prose, this.parse(prose));
    this.set.set(prose, blocks);
    return blocks;
  }

  private parse(prose: Prose): Root {
    const { lang, report } = this.chapter;
    return proseTree(prose, { lang, report, notes: this.notes });
  }

  private convert(prose: Prose, root: Root): Block[] {
    return blocksOf(root, (url, alt, at) => this.picture(url, alt, at ?? prose[0]!.at));
  }

  private picture(path: string, alt: string, at: Location): Picture | null {
    const found = this.assets.picture(this.chapter.folder.normalize(), path, at);
    this.noted(found?.file ?? null, at);
    return found && { ...found, alt };
  }

  private noted(key: string | null, at: Location): string | null {
    if (key !== null && !this.origins.assets.has(key)) this.origins.assets.set(key, at);
    return key;
  }
}
