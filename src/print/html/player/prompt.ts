// Under the story: the sum in the making, or whatever the game is waiting for.
import type { Addend } from '../../../book/book.js';
import type { Pending } from '../../../table/index.js';
import { FACES } from '../../../table/rules.js';
import { button, drawing, el, type Child } from '../dom.js';
import { field } from './field.js';
import type { Game } from './game.js';
import { MARKS } from './marks.js';

const help = (text: string): HTMLElement => el('p', { class: 'help', id: 'help' }, text);

function slot(name: string, number: number | null): HTMLElement {
  const attributes = { class: `slot${number === null ? ' open' : ''}` };
  return el(
    'span',
    attributes,
    el('span', { class: 'name' }, name),
    el('span', { class: 'number' }, String(number ?? '')),
  );
}

function sumInMaking(game: Game): Child {
  const { words, verb, things } = game;
  const sign = (text: string): HTMLElement => el('span', { class: 'sign' }, text);
  const term = (it: Addend | null, empty: string): HTMLElement => slot(it?.name ?? empty, it?.number ?? null);
  const total =
    verb && things.length > 0 ? things.reduce((sum, { number }) => sum + number, verb.number) : null;
  const next = total !== null ? 'screen.pick-more' : verb ? 'cover.pick-thing' : 'cover.pick-verb';
  return [
    el(
      'div',
      { class: 'sum' },
      term(verb, words.say('screen.verb')),
      (things.length ? things : [null]).map((thing) => [sign('+'), term(thing, words.say('screen.thing'))]),
      sign('='),
      slot(words.say('cover.sum'), total),
      total !== null &&
        button(
          { class: 'solid', 'data-focus': 'look-up', onclick: () => game.lookUp() },
          words.say('screen.look-up'),
        ),
    ),
    help(words.say(next)),
  ];
}

function waiting(game: Game, pending: Pending): Child {
  const { words } = game;
  switch (pending.for) {
    case 'choice': {
      const options = pending.options.map(({ spans }, place) =>
        button(
          { class: 'option', 'data-focus': `option ${place}`, onclick: () => game.choose(place) },
          drawing(MARKS.option),
          el('span', {}, words.spans(spans)),
        ),
      );
      return [
        help(words.say('step.choose')),
        el('div', { class: 'options', role: 'toolbar', 'aria-labelledby': 'help' }, options),
      ];
    }
    case 'roll': {
      const chance = (): void => game.roll(FACES[Math.floor(Math.random() * FACES.length)]!);
      const faces = FACES.map((face) =>
        button({ class: 'face', onclick: () => game.roll(face) }, String(face)),
      );
      return [
        help(words.say('step.roll')),
        el(
          'div',
          { class: 'dice' },
          button({ class: 'solid', onclick: chance }, drawing(MARKS.roll), words.say('screen.roll')),
          el(
            'div',
            { role: 'toolbar', 'aria-labelledby': 'own-die' },
            el('span', { id: 'own-die' }, words.say('screen.own-die')),
            faces,
          ),
        ),
      ];
    }
    case 'note':
      return field(pending.name, words.say('screen.write'), false, (text) => game.note(text));
  }
}

export function drawPrompt(game: Game): Child {
  const { words, session } = game;
  if (session.ending) {
    return el(
      'div',
      { class: 'after' },
      button({ onclick: () => game.undo() }, drawing(MARKS.undo), words.say('screen.undo')),
      button({ class: 'solid', onclick: () => game.restart() }, words.say('screen.restart')),
    );
  }
  if (session.pending) return waiting(game, session.pending);
  if (!game.byHand) return sumInMaking(game);
  return [
    field(words.say('cover.sum'), words.say('screen.look-up'), true, (text) => game.type(text)),
    help(words.say('screen.type-sum')),
  ];
}
