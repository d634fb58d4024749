import { expect, test } from 'vitest';
import { chapterOf, plays, stepsUnder } from './support.js';

const blind = { blind: true };
const cellar = (where) => `
  # Hall
  SWITCH
  ${where === 'Hall' ? '+ USE:\n    Click.\n    - player -> "Cellar"\n    - room -> room__LIT' : ''}
  > DOWN -> "Cellar"

  # Cellar
  LOOK: Dark.
  LAMP
  ${where === 'Cellar' ? '+ USE:\n    Click.\n    - room -> room__LIT' : ''}
  > UP -> "Hall"

  # Cellar__LIT
  LOOK: Bright.`;

test('a state that a room takes only once it is known has no rows to copy', async () => {
  expect(stepsUnder(await chapterOf(cellar('Cellar'), blind), 'Bright.')).toEqual([]);
});

test('a state that it can be found in has', async () => {
  await plays(cellar('Hall'), '> USE SWITCH; > LOOK; Bright.; ? sees LAMP');
});

test('a code that works in one room needs no tick box for what it changes there', async () => {
  const rooms = `
    # Hall
    > OUT <-> "Yard"

    # Yard
    LOCK
    4321:
      in "Yard"?
        Click.
        - LOCK -> trash`;
  expect((await chapterOf(rooms, blind)).boxes).toEqual([]);
  await plays(rooms, '> 4321; > OUT; > LOOK; ? sees LOCK; > 4321; Click.; ? not sees LOCK');
});
