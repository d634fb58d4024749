import { expect, test } from 'vitest';
import { CATALOGUE } from '../../src/messages/catalogue.js';
import { LANGUAGES, PLACEHOLDER } from '../../src/messages/wording.js';
import { sumwhere } from '../support/cli.js';
import { generateGame } from '../support/generate.js';
import { chapterOf, plays, problems, stepsUnder, wording } from './support.js';

const placeholders = (message) => [...new Set(message.match(PLACEHOLDER))].sort();

test.each(LANGUAGES)('%s has every message, with the same placeholders', (lang) => {
  const faulty = Object.entries(CATALOGUE).filter(
    ([, words]) => !words[lang]?.trim() || placeholders(words[lang]).join() !== placeholders(words.en).join(),
  );
  expect(faulty.map(([key]) => key)).toEqual([]);
});

test('every word of every step comes from the catalogue', async () => {
  const marks = Object.entries(CATALOGUE).map(([key, { en }]) => `${key}: "§ ${placeholders(en).join(' ')}"`);
  for (let seed = 0; seed < 30; seed++) {
    const chapter = await chapterOf(
      { ...generateGame(seed), 'messages.yaml': marks.join('\n') },
      { blind: seed % 2 === 0 },
    );
    const lines = wording(
      [chapter, ...chapter.entries, ...chapter.fragments].flatMap(({ instructions }) => instructions),
    );
    const authors =
      /Tale|Option|Ask again|Go on|Attic|Cellar|Garden|Your name|Fame|Alpha|Beta|Gamma|Delta|Epsilon|Zeta/g;
    expect(lines.filter((line) => /[a-z]{2}/.test(line.replace(authors, '')))).toEqual([]);
  }
});

const GERMAN = {
  'index.md': '---\nlang: de\nlook_verb: SCHAU\n---\n# Verbs\nSCHAU\nNIMM "nimm"',
  'a.md': '# Küche\nSCHLÜSSEL "alter Schlüssel"\n+ NIMM:\n  Kalt.\n  - SCHLÜSSEL -> player',
};

test('a German game has German steps, its own verb for looking, and its labels', async () => {
  await plays(GERMAN, '> SCHAU; > NIMM SCHLÜSSEL; ? has SCHLÜSSEL');
  const chapter = await chapterOf(GERMAN);
  expect(chapter.verbs[1]).toMatchObject({ key: 'NIMM', name: 'nimm' });
  expect(stepsUnder(chapter, 'Kalt')[0]).toMatch(/^Streiche alter Schlüssel/);
});

test('messages.yaml replaces some messages and leaves the rest', async () => {
  const { messages } = await chapterOf({ ...GERMAN, 'messages.yaml': 'step.tick: Hake {box} ab: fertig.' });
  expect(messages).toMatchObject({ 'step.tick': 'Hake {box} ab: fertig.', untitled: CATALOGUE.untitled.de });
});

test.each(LANGUAGES)('what “sumwhere messages %s” prints is a whole messages.yaml', async (lang) => {
  const source = {
    'index.md': '---\nlang: ru\n---\n# Verbs\nLOOK\n# Зал',
    'messages.yaml': sumwhere(['messages', lang]).stdout,
  };
  expect(await problems(source)).toEqual([]);
  expect((await chapterOf(source)).messages).toEqual(
    (await chapterOf({ 'index.md': `---\nlang: ${lang}\n---\n# Verbs\nLOOK\n# Hall` })).messages,
  );
});
