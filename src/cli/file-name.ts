const MOST_BYTES = 120;
/** Windows keeps these names for devices. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** A file name from a title in any script. It has only letters, digits and hyphens, so it cannot name another folder. */
export function fileNameFor(title: string): string {
  const words = title
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['game'];
  let name = '';
  for (const letter of words.join('-')) if (Buffer.byteLength(name) < MOST_BYTES) name += letter;
  return RESERVED.test(name) ? `${name}-game` : name.replace(/-$/, '');
}
