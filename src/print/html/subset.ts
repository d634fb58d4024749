// Cuts a font down to the characters that a book uses, with HarfBuzz.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Every argument and result is a number or a pointer. */
type HarfBuzz = { memory: WebAssembly.Memory } & Record<
  | '_initialize'
  | 'malloc'
  | 'free'
  | `hb_blob_${'create' | 'destroy' | 'get_data' | 'get_length'}`
  | `hb_face_${'create' | 'destroy' | 'reference_blob'}`
  | `hb_set_${'add' | 'clear' | 'invert'}`
  | `hb_subset_input_${'create_or_fail' | 'destroy' | 'set' | 'unicode_set'}`
  | 'hb_subset_or_fail',
  (...values: number[]) => number
>;

const WRITABLE = 2;
const LAYOUT_FEATURES = 6;

let loaded: HarfBuzz | undefined;

function harfBuzz(): HarfBuzz {
  if (loaded) return loaded;
  const wasm = readFileSync(createRequire(import.meta.url).resolve('harfbuzzjs/dist/harfbuzz-subset.wasm'));
  loaded = new WebAssembly.Instance(new WebAssembly.Module(wasm)).exports as HarfBuzz;
  loaded._initialize();
  return loaded;
}

function wishes(hb: HarfBuzz, characters: Iterable<number>): number {
  const input = hb.hb_subset_input_create_or_fail();
  // Small capitals and tabular figures are not among the features that it keeps unasked.
  const features = hb.hb_subset_input_set(input, LAYOUT_FEATURES);
  hb.hb_set_clear(features);
  hb.hb_set_invert(features);
  const wanted = hb.hb_subset_input_unicode_set(input);
  for (const character of characters) hb.hb_set_add(wanted, character);
  return input;
}

function bytesOf(hb: HarfBuzz, face: number): Uint8Array {
  const blob = hb.hb_face_reference_blob(face);
  const bytes = new Uint8Array(
    hb.memory.buffer,
    hb.hb_blob_get_data(blob, 0),
    hb.hb_blob_get_length(blob),
  ).slice();
  hb.hb_blob_destroy(blob);
  return bytes;
}

/** One face of a font file, with only those characters. A font that cannot be cut is given whole. */
export function subset(font: Uint8Array, place: number, characters: Iterable<number>): Uint8Array {
  const hb = harfBuzz();
  const copy = hb.malloc(font.length);
  if (!copy) return font;
  new Uint8Array(hb.memory.buffer).set(font, copy);
  const blob = hb.hb_blob_create(copy, font.length, WRITABLE, 0, 0);
  const face = hb.hb_face_create(blob, place);
  const input = wishes(hb, characters);
  const cut = hb.hb_subset_or_fail(face, input);
  const bytes = cut ? bytesOf(hb, cut) : null;
  hb.hb_face_destroy(cut);
  hb.hb_subset_input_destroy(input);
  hb.hb_face_destroy(face);
  hb.hb_blob_destroy(blob);
  hb.free(copy);
  return bytes?.length ? bytes : font;
}
