import { JPG } from 'image-size/types/jpg';

const SCAN = Buffer.from([0xff, 0xda]);
const END = Buffer.from([0xff, 0xd9]);

/** Typst would print a JPEG that stops halfway, with the rest grey. */
function isWhole(bytes: Buffer): boolean {
  let at = 2;
  // Stepping over the segments before the scan also steps over any thumbnail, which has an end of its own.
  while (at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== SCAN[1]) {
    at += bytes[at + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return at < bytes.length && bytes.includes(END, at);
}

/** A JPEG's size the right way up, and its Exif orientation. Null if the file is damaged. */
export function jpegFacts(bytes: Uint8Array): { width: number; height: number; turn: number } | null {
  if (!isWhole(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength))) return null;
  try {
    const { width, height, orientation: turn = 1 } = JPG.calculate(bytes);
    return turn >= 5 ? { width: height, height: width, turn } : { width, height, turn };
  } catch {
    return null;
  }
}
