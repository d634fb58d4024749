// The few classes of pdf-lib that every build uses. Its index also loads picture decoders and a parser,
// which would slow a small game. The standard fonts come along even so, through its utilities.
import type * as Library from 'pdf-lib';
import hexString from 'pdf-lib/cjs/core/objects/PDFHexString.js';
import ref from 'pdf-lib/cjs/core/objects/PDFRef.js';
import literalString from 'pdf-lib/cjs/core/objects/PDFString.js';

/** Node hands over all of a CommonJS module's exports as its default. The test runner picks out the default itself. */
function classIn<T>(exported: { default: T }): T {
  return exported.default ?? (exported as T);
}

export const PDFHexString = classIn(hexString);
export const PDFString = classIn(literalString);
export const PDFRef = classIn(ref);
export type PDFRef = Library.PDFRef;
