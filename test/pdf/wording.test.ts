import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../src/messages/catalogue.js';
import { LANGUAGES } from '../../src/messages/wording.js';

/** A heading on the pages, and a step that sends the player to what stands under it. */
const PAIRS = [
  ['part.player', 'step.ask'],
  ['sheet.inventory', 'step.write-inventory'],
  ['sheet.verbs', 'step.write-verbs'],
  ['sheet.cues', 'step.write-cues'],
  ['sheet.signals', 'step.signal'],
  ['sheet.room-number', 'step.renumber-sheet'],
  ['sheet.room-name', 'step.title'],
  ['sheet.label', 'step.go-blind'],
  ['sheet.things', 'step.write-verbs-several'],
  ['sheet.boxes', 'step.tick'],
];

describe.each(LANGUAGES)('in %s', (lang) => {
  it('the steps call things what the sheets call them', () => {
    for (const [heading, step] of PAIRS) {
      const words = CATALOGUE[heading][lang]
        .replace(/\{\w+\}/, '')
        .toLowerCase()
        .match(/\p{L}{3,}/gu);
      // A step may have the singular of a heading.
      for (const word of words)
        expect(CATALOGUE[step][lang].toLowerCase()).toContain(word.replace(/e?s$/, ''));
    }
  });
});
