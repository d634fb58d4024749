import { didYouMean, nearest } from '../diagnostics/suggest.js';
import type { Choice, Prose, Test } from '../syntax/tree.js';
import { needDeclared, type Cast } from './cast.js';
import { reportUnknown } from './context.js';
import type { Requirement } from './world.js';

function requirement(test: Test, cast: Cast): Requirement | null {
  const { context } = cast;
  const { not } = test;
  switch (test.is) {
    case 'signal':
      return { not, is: 'signal', key: test.name.base };
    case 'has': {
      const { things } = cast.linker;
      const { base } = test.name;
      const item = things.items.get(base);
      if (item) return { not, is: 'has', item };
      const give = `Give it to the player somewhere with “- ${base} -> player”.`;
      const hint = things.named(base).length ? give : didYouMean(base, things.items.keys(), give);
      return reportUnknown(
        context,
        'unknown-thing',
        test.name,
        `${base} is not a thing that can be carried.`,
        hint,
      );
    }
    case 'in': {
      const room = cast.rooms.need(test.room);
      if (test.room.state)
        context.report(
          'bad-branch',
          test.room.at,
          'A condition cannot ask for a room’s state.',
          `Write: in "${test.room.name}"`,
        );
      return room && { not, is: 'in', room };
    }
    case 'count': {
      const counter = needDeclared(context, 'counter', cast.counters, test.name);
      return counter && { not, is: 'count', key: counter.key, op: test.op, value: test.value };
    }
    case 'roll':
      if (test.from >= 1 && test.from <= test.to && test.to <= 6)
        return { not, is: 'roll', from: test.from, to: test.to };
      context.report(
        'bad-branch',
        test.at,
        'A die cannot show this.',
        'Use numbers from 1 to 6, the lower first: roll 1-2?',
      );
      return null;
  }
}

export function requirements(tests: readonly Test[], cast: Cast): Requirement[] {
  return tests.map((test) => requirement(test, cast)).filter((found) => found !== null);
}

/** The name that a test is about, with all the names that it could be. */
function namesFor(test: Test, cast: Cast): { name: string; known: Iterable<string> } | null {
  if (test.is === 'roll') return null;
  if (test.is === 'in')
    return {
      name: test.room.name,
      known: cast.rooms.find(test.room) ? [test.room.name] : cast.rooms.all.map(({ name }) => name),
    };
  const known = { signal: cast.signals, has: cast.linker.things.names, count: cast.counters.keys() }[test.is];
  return { name: test.name.base, known };
}

export function isKnown(test: Test, cast: Cast): boolean {
  const names = namesFor(test, cast);
  return !names || [...names.known].includes(names.name);
}

/** `A? B` is a condition and a label if the names in A are known, and otherwise all label. */
export function readChoice({ label, guarded }: Choice, cast: Cast): { label: Prose; when: Requirement[] } {
  if (!guarded) return { label, when: [] };
  const { report } = cast.context;
  const unknown = guarded.when.find((test) => !isKnown(test, cast));
  if (unknown) {
    const { name, known } = namesFor(unknown, cast)!;
    const near = nearest(name, known);
    // A lone word in capitals may well be shouted, but nobody says “has KEY?”.
    if (near || unknown.is !== 'signal')
      report(
        'similar-name',
        unknown.at,
        `${name} is not known, so this is printed as part of the choice.`,
        near
          ? `Did you mean ${near}?`
          : `Add ${name} to the game. If this is no condition, put a backslash before the ?.`,
      );
    return { label, when: [] };
  }
  const roll = guarded.when.find((test) => test.is === 'roll');
  if (roll)
    report(
      'bad-branch',
      roll.at,
      'A choice cannot depend on a roll.',
      'Put the roll in the body of the choice, as a branch.',
    );
  return { label: guarded.label, when: requirements(guarded.when, cast) };
}
