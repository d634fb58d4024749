// Decodes, scales and recolours a picture. The codecs are WebAssembly, so every machine gets the same bytes.
import type * as Photon from '@silvia-odwyer/photon-node';
import { createRequire } from 'node:module';
import { TINTS, type Tint } from './tints.js';

const { PhotonImage } = createRequire(import.meta.url)('@silvia-odwyer/photon-node') as typeof Photon;
const JPEG_QUALITY = 86;

/** Red, green, blue and alpha, row by row. */
interface Pixels {
  readonly data: Uint8Array;
  readonly width: number;
  readonly height: number;
}

function decode(bytes: Uint8Array): Pixels | null {
  try {
    const image = PhotonImage.new_from_byteslice(bytes);
    const pixels = { data: image.get_raw_pixels(), width: image.get_width(), height: image.get_height() };
    image.free();
    return pixels;
  } catch {
    return null;
  }
}

/** Each new pixel is the mean of the area that it covers, on white paper. */
function scaled({ data, width, height }: Pixels, scale: number): Pixels {
  const [across, down] = [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
  const [stepX, stepY] = [width / across, height / down];
  const out = new Uint8ClampedArray(4 * across * down).fill(255);
  for (let y = 0, to = 0; y < down; y++) {
    const [top, bottom] = [y * stepY, Math.min(height, (y + 1) * stepY)];
    for (let x = 0; x < across; x++, to += 4) {
      const left = x * stepX;
      const right = Math.min(width, left + stepX);
      let red = 0;
      let green = 0;
      let blue = 0;
      for (let row = Math.floor(top); row < bottom; row++) {
        const tall = Math.min(row + 1, bottom) - Math.max(row, top);
        for (let column = Math.floor(left); column < right; column++) {
          const from = 4 * (row * width + column);
          const ink = tall * (Math.min(column + 1, right) - Math.max(column, left)) * data[from + 3]!;
          red += ink * (255 - data[from]!);
          green += ink * (255 - data[from + 1]!);
          blue += ink * (255 - data[from + 2]!);
        }
      }
      const whole = 255 * stepX * stepY;
      out[to] = 255 - red / whole;
      out[to + 1] = 255 - green / whole;
      out[to + 2] = 255 - blue / whole;
    }
  }
  return { data: new Uint8Array(out.buffer), width: across, height: down };
}

/** The right way up, from an Exif orientation, which saving the picture again loses. */
function upright(pixels: Pixels, turn: number): Pixels {
  if (turn < 2 || turn > 8) return pixels;
  const [width, height] = turn >= 5 ? [pixels.height, pixels.width] : [pixels.width, pixels.height];
  const [mirrorX, mirrorY] = [[2, 3, 6, 7].includes(turn), [3, 4, 7, 8].includes(turn)];
  const from = new Uint32Array(pixels.data.buffer);
  const to = new Uint32Array(from.length);
  for (let i = 0; i < to.length; i++) {
    const x = mirrorX ? width - 1 - (i % width) : i % width;
    const y = mirrorY ? height - 1 - Math.floor(i / width) : Math.floor(i / width);
    to[i] = from[turn >= 5 ? x * pixels.width + y : y * pixels.width + x]!;
  }
  return { data: new Uint8Array(to.buffer), width, height };
}

function recolour({ data }: Pixels, tint: Tint): void {
  const out = new Uint8ClampedArray(data.buffer);
  const rows = TINTS[tint];
  for (let i = 0; i < out.length; i += 4) {
    const red = out[i]!;
    const green = out[i + 1]!;
    const blue = out[i + 2]!;
    for (let channel = 0; channel < 3; channel++) {
      const row = rows[channel]!;
      out[i + channel] = row[0] * red + row[1] * green + row[2] * blue;
    }
  }
}

/** A JPEG or a PNG of the picture, changed as asked. Null if it cannot be decoded. */
export function redraw(
  bytes: Uint8Array,
  how: { turn: number; scale: number; tint: Tint | null; jpeg: boolean },
): Uint8Array | null {
  const decoded = decode(bytes);
  if (!decoded) return null;
  const pixels = upright(how.scale < 1 ? scaled(decoded, how.scale) : decoded, how.turn);
  if (how.tint) recolour(pixels, how.tint);
  const image = new PhotonImage(pixels.data, pixels.width, pixels.height);
  const encoded = how.jpeg ? image.get_bytes_jpeg(JPEG_QUALITY) : image.get_bytes();
  image.free();
  return encoded;
}
