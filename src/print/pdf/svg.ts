import type { Picture } from '../../book/book.js';
import { TINTS, type Tint } from './tints.js';

/** The first file or address that an SVG would draw from, beyond itself. */
export function outsideReference(svg: string): string | undefined {
  for (const [tag] of svg.matchAll(/<(?:[\w.-]+:)?(?:image|feImage|use)\b[^<>]*/g)) {
    const address = /\bhref\s*=\s*["']\s*([^"']{0,200})/.exec(tag)?.[1];
    if (address && !/^(#|data:)/i.test(address)) return address;
  }
  return undefined;
}

/**
 * Whether an SVG is shapes alone. Text could pick up installed fonts, and an embedded picture or an entity
 * could hide a reference that `outsideReference` misses, so any other is drawn in the sandbox.
 */
export function isPlainSvg(svg: string): boolean {
  return /<svg\b/.test(svg) && !/[<:](text|image|feImage)[\s/>]|<!ENTITY/.test(svg);
}

/** The SVG inside another, which changes its colours. */
export function tintedSvg(svg: Uint8Array, { width, height }: Picture, tint: Tint): Uint8Array {
  const matrix = `${TINTS[tint].map((row) => `${row.join(' ')} 0 0`).join(' ')} 0 0 0 1 0`;
  const size = `width="${width}" height="${height}"`;
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}>` +
      `<filter id="tint" x="0" y="0" width="1" height="1" color-interpolation-filters="sRGB">` +
      `<feColorMatrix values="${matrix}"/></filter>` +
      `<image ${size} filter="url(#tint)" href="data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}"/></svg>`,
  );
}
