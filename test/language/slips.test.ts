// Lines that are allowed, and printed as the language says, but that hardly anybody means so.
import { expect, test } from 'vitest';
import { problems } from './support.js';

const inBody = (lines) => `# Hall\nKEY\n+ TAKE:\n  - KEY -> player\nDOOR\n+ USE:\n  ${lines.join('\n  ')}`;

test.each([
  [['- KEY -> PLAYER'], 'similar-name'],
  [['- DOOR -> TRASH'], 'similar-name'],
  [['* has PASS? Show the pass', '* Leave'], 'similar-name'],
  [['* Say *please*', '  He smiles.', '* Leave'], 'slip-in-prose'],
  [['has KEY? It opens.'], 'slip-in-prose'],
  [['LOOK: Oak.'], 'slip-in-prose'],
  [['USE + KEY: It opens.'], 'slip-in-prose'],
  [['Oak.', ''], null],
  [['DANGER: keep out.'], null],
  [['LOOK\\: no hands.'], null],
  [['WHY? Nobody knows.'], null],
  [['has KEY\\? He has.'], null],
  [['* * *', '* WHAT? Say it again', '* Leave'], null],
  [['- DOOR -> TRASH', '  + LOOK: Splinters.'], null],
])('%j gives %s', async (lines, code) => {
  expect(await problems(inBody(lines))).toEqual(code ? [`rooms.md:7 ${code}`] : []);
});

test('“room” as a target is one error', async () => {
  expect(await problems('# Hall\nBOX\n+ USE + room: No.')).toEqual(['rooms.md:3 bad-name']);
});
