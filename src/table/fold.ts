/** Text as walkthroughs compare it: whatever its spacing, its markup, and the style of its quotes and dashes. */
export function fold(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[*_\u00ad]/g, '')
    .replace(/[‘’‚‹›]/g, "'")
    .replace(/«[\u00a0\u202f]|[\u00a0\u202f]»|[“”„«»]/g, '"')
    .replace(/[-–—]+/g, '-')
    .replaceAll('…', '...')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Whether `text` holds `part`. Escapes are ignored, and so is any space but one between two words. */
export function shows(text: string, part: string): boolean {
  const squeeze = (words: string): string =>
    fold(words).replace(/\\|(?<![\p{L}\p{N}]) | (?![\p{L}\p{N}])/gu, '');
  return squeeze(text).includes(squeeze(part));
}
