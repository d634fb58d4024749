import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { describeChanges } from '../../src/print/pdf/compare.js';
import { renderPdf } from '../../src/print/pdf/render.js';
import { sumwhere } from '../support/cli.js';
import { compiled as built, folderWith } from '../support/games.js';
import { saying } from './support.js';

const pdf = async (prose, options) => (await renderPdf(await built(saying(prose)), options))[0].bytes;
const PROSE = 'A grey cat sleeps on the stairs.';

describe('comparing two PDFs', () => {
  it('finds nothing between the same bytes', async () => {
    expect(await describeChanges(await pdf(PROSE), await pdf(PROSE))).toEqual([]);
  });

  it('names the page and the words, and leaves both files as they were', async () => {
    const [before, after] = [await pdf(PROSE), await pdf('A grey dog sleeps on the back stairs.')];
    expect(await describeChanges(before, after)).toEqual([
      'Page 5: after "A-1 A grey", "cat" became "dog".',
      'Page 5: after "sleeps on the", "back" was added.',
    ]);
    expect(before.length * after.length).toBeGreaterThan(0);
  });

  it('works in the bundled command, where no other pdf.js has filled the gaps of an older Node', async () => {
    const old = join(folderWith({ 'old.pdf': await pdf(PROSE) }), 'old.pdf');
    const game = folderWith(saying('A grey dog sleeps on the stairs.'));
    const { status, stdout, stderr } = sumwhere(['build', game, '--compare', old]);
    expect(status).toBe(1);
    expect(stdout + stderr).toContain('"cat" became "dog"');
  });

  it('says when only the layout changed', async () => {
    expect(await describeChanges(await pdf(PROSE), await pdf(PROSE.replace('cat', '*cat*')))).toEqual([
      'Page 5: the words are the same, and only the layout changed.',
    ]);
    expect(await describeChanges(await pdf(PROSE), await pdf(PROSE, { fillable: false }))).toEqual([
      expect.stringContaining('Only the layout changed'),
    ]);
  });

  it('does not blame the pages after one that has gone', async () => {
    expect(
      await describeChanges(
        await pdf(PROSE),
        await pdf(PROSE, { only: ['cover', 'title', 'sheets', 'ledger'] }),
      ),
    ).toEqual([
      'The number of pages went from 5 to 4.',
      expect.stringMatching(/^Page 3 of the old file is gone: "Lookup table/),
    ]);
  });

  it('says when the old file is no PDF', async () => {
    for (const old of [Buffer.from('Dear diary'), new Uint8Array()]) {
      expect(await describeChanges(old, await pdf(PROSE))).toEqual([expect.stringContaining('not a PDF')]);
    }
  });
});
