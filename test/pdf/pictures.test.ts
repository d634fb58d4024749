import { PhotonImage } from '@silvia-odwyer/photon-node';
import { describe, expect, it } from 'vitest';
import { redraw } from '../../src/print/pdf/pixels.js';
import { typstInput } from '../../src/print/pdf/render.js';
import { compiled as built } from '../support/games.js';
import { drawn, fixture, lacking, printed, refusal, saying } from './support.js';

/** Red on the left, and blue on the right. */
const FLAG = fixture('flag.jpg');
const svg = (inside) => `<svg xmlns="http://www.w3.org/2000/svg" width="48" height="32">${inside}</svg>`;
const RED_SVG = svg('<rect width="48" height="32" fill="red"/>');

function png(width, height) {
  return new PhotonImage(
    new Uint8Array(4 * width * height).map((_, i) => [200, 30, 30, 255][i % 4]),
    width,
    height,
  ).get_bytes();
}

/** The flag, with Exif data that says how it is turned. */
function turned(orientation) {
  const exif = `ffe10022 457869660000 4d4d002a00000008 0001 011200030000000100 0${orientation} 0000 00000000`;
  return Buffer.concat([
    FLAG.subarray(0, 20),
    Buffer.from(exif.replaceAll(' ', ''), 'hex'),
    FLAG.subarray(20),
  ]);
}

const titled = (file, bytes, more = '') =>
  built(saying('Dust.', `image: ${file}\nimage_height: 90mm\n${more}`, { [file]: bytes }));
const titlePage = async (...game) => drawn((await printed(await titled(...game), { only: ['title'] })).bytes);
/** A point in the left half of the title picture. */
const LEFT = [250, 480];

describe.skipIf(lacking('pdftoppm'))('a title picture', () => {
  it.each([
    ['flag.jpg', FLAG],
    ['red.svg', RED_SVG],
  ])('takes a tint, as %s', async (file, bytes) => {
    expect((await titlePage(file, bytes)).at(...LEFT)[0]).toBeGreaterThan(240);
    const grey = (await titlePage(file, bytes, 'image_style: greyscale')).at(...LEFT);
    for (const channel of grey) expect(Math.abs(channel - 76)).toBeLessThan(6);
    const [red, green, blue] = (await titlePage(file, bytes, 'image_style: sepia')).at(...LEFT);
    expect(red > green && green > blue && blue > 50).toBe(true);
  });

  it('looks different in each style and edge', async () => {
    const looks = [
      '',
      'image_style: scratches',
      'image_style: border',
      'image_edge: torn-edge',
      'image_edge: burned-edge',
    ];
    const pages = [];
    for (const look of looks) pages.push((await titlePage('flag.jpg', FLAG, look)).data.toString('latin1'));
    expect(new Set(pages).size).toBe(looks.length);
  });

  it('stands upright whether or not it is redrawn', async () => {
    const plain = await titlePage('flag.jpg', turned(6));
    const grey = await titlePage('flag.jpg', turned(6), 'image_style: greyscale');
    const column = (page, test) =>
      Array.from({ length: 700 }, (_, y) => y + 50).filter((y) => test(page.at(240, y)));
    const red = column(plain, ([r, , b]) => r > 240 && b < 20);
    const blue = column(plain, ([r, , b]) => b > 240 && r < 20);
    expect(Math.min(...red)).toBeGreaterThan(Math.max(...blue));
    expect(Math.abs(grey.at(240, red[40])[0] - 76)).toBeLessThan(6);
    expect(Math.abs(grey.at(240, blue[40])[0] - 29)).toBeLessThan(6);
  });
});

describe('a picture', () => {
  it('is embedded with no more pixels than print needs, and its description', async () => {
    const compiled = await built(saying('![A long wall](wall.png)', '', { 'wall.png': png(4000, 200) }));
    const source = Buffer.from((await printed(compiled)).bytes).toString('latin1');
    expect(source).toMatch(/\/Width 1667\s+\/Height 83\b/);
    expect(source).toContain('/Alt (A long wall)');
  });

  it('keeps its colours when it is scaled', () => {
    const small = PhotonImage.new_from_byteslice(
      redraw(png(70, 70), { turn: 1, scale: 0.3, tint: null, jpeg: false }),
    );
    expect([...small.get_raw_pixels()]).toEqual(
      Array(21 * 21)
        .fill([200, 30, 30, 255])
        .flat(),
    );
  });

  it.each([
    ['half.png', png(300, 300).subarray(0, 200)],
    ['half-large.png', png(4000, 200).subarray(0, 400)],
    ['half.jpg', FLAG.subarray(0, FLAG.length - 12)],
    ['half.svg', RED_SVG.slice(0, -9)],
  ])('is refused at its line if it is broken: %s', async (file, bytes) => {
    const error = await refusal(await built(saying(`Dust.\n\n![x](${file})`, '', { [file]: bytes })));
    expect(error.diagnostics).toMatchObject([
      { code: 'bad-picture', file: 'hall.md', line: 5, message: expect.stringContaining(file) },
    ]);
  });

  it('may not be an SVG that refers to another file', async () => {
    const error = await refusal(
      await titled('link.svg', svg('<image width="9" height="9" href="../private.png"/>')),
    );
    expect(error.diagnostics).toMatchObject([
      { code: 'bad-picture', file: 'index.md', line: 3, message: expect.stringContaining('../private.png') },
    ]);
  });

  it('is drawn in the sandbox if it is an SVG with more than shapes', async () => {
    const sandboxed = async (source) => (await typstInput(await titled('a.svg', source))).sandboxed;
    expect(await sandboxed(RED_SVG)).toBe(false);
    expect(await sandboxed(svg('<text y="9">Hi</text>'))).toBe(true);
    expect(await sandboxed(svg('<image id=">" href="a.png"/>'))).toBe(true);
  });
});
