// Lists every move that a player could make, written or not, as a puzzle for the numbering.
import { LIMITS } from '../diagnostics/limits.js';
import type { ChapterLock } from '../numbering/lock.js';
import { MoveList, Puzzle, type Slot } from '../numbering/puzzle.js';
import { file } from '../world/context.js';
import type { Form, Move, Scene, World } from '../world/world.js';
import type { Pairs } from './bits.js';

export interface AtHand {
  /** Its slots are the world's forms, then the codes and wrong guesses. */
  readonly puzzle: Puzzle;
  /** The moves that go in the lookup table. */
  readonly listed: readonly Move[];
}

/** Written moves that can never be made are left out of the table, but every entry keeps one, so that it can be reported. */
function listedMoves(world: World, index: ReadonlyMap<Form, number>, meetings: Pairs): Move[] {
  const isPossible = ({ forms }: Move): boolean =>
    forms.every((a) => forms.every((b) => meetings.has(index.get(a)!, index.get(b)!)));
  const byScene = new Map<Scene, Move[]>();
  for (const move of world.moves) file(byScene, move.scene, move);
  return [...byScene.values()].flatMap((moves) => {
    const possible = moves.filter(isPossible);
    return possible.length ? possible : moves.slice(0, 1);
  });
}

function slotOf(form: Form, lock: ChapterLock): Slot {
  const roams = form.kind === 'carried' || form.thing?.wanders;
  const kind = form.kind === 'verb' ? 'verb' : roams ? 'carried' : 'thing';
  const number = lock[kind === 'verb' ? 'verbs' : 'things'].get(form.key);
  return { key: form.key, kind, ...(number === undefined ? {} : { number }) };
}

/** Tells whether a move is among these, without making a key for each of the many that are not. */
function recogniser(moves: readonly (readonly number[])[]): (slots: readonly number[]) => boolean {
  const print = (slots: readonly number[]): number =>
    slots.reduce(
      (total, slot) => (total + Math.imul(slot + 1, Math.imul(slot, 0x9e3779b1) | 1)) & 0x3fffffff,
      0,
    );
  const key = (slots: readonly number[]): string => slots.toSorted((a, b) => a - b).join();
  const [prints, keys] = [new Set(moves.map(print)), new Set(moves.map(key))];
  return (slots) => prints.has(print(slots)) && keys.has(key(slots));
}

/** Null if there are more moves than the limit. */
export function movesAtHand(world: World, meetings: Pairs, lock: ChapterLock): AtHand | null {
  const index = new Map(world.forms.map((form, i) => [form, i]));
  const fixed = [...world.codes.map(({ number }) => number), ...world.avoided];
  const codeSlots = new Map(fixed.map((number, i) => [number, index.size + i]));
  const listed = listedMoves(world, index, meetings);
  const written = listed.map(({ forms, code }) => [
    ...forms.map((form) => index.get(form)!),
    ...(code === null ? [] : [codeSlots.get(code)!]),
  ]);
  const moves = new MoveList();
  for (const slots of written) moves.add(slots);
  const isWritten = recogniser(written);

  /** Adds each way of going on from `slots` with up to `more` of these. */
  const extend = (slots: number[], among: readonly number[], more: number): void => {
    for (let i = 0; i < among.length && moves.length <= LIMITS.possibleMoves; i++) {
      const next = among[i]!;
      slots.push(next);
      if (!isWritten(slots)) moves.add(slots);
      if (more > 1)
        extend(
          slots,
          among.filter((other, j) => j > i && meetings.has(next, other)),
          more - 1,
        );
      slots.pop();
    }
  };
  const ofKinds = (...kinds: Form['kind'][]): number[] =>
    world.forms.flatMap(({ kind }, slot) => (kinds.includes(kind) ? [slot] : []));
  const meeting = (slot: number, among: number[]): number[] =>
    among.filter((other) => meetings.has(slot, other));
  const [things, rooms, codes] = [
    ofKinds('room', 'loose', 'carried'),
    ofKinds('room'),
    [...codeSlots.values()],
  ];
  for (const verb of world.verbs.toSorted((a, b) => (a.key < b.key ? -1 : 1))) {
    for (const slot of [...verb.forms.values()].map((form) => index.get(form)!).sort((a, b) => a - b)) {
      extend([slot], meeting(slot, things), world.reach.get(verb)!);
      extend([slot], codes, 1);
    }
  }
  for (const cue of ofKinds('cue')) extend([cue], meeting(cue, rooms), 1);
  extend([], codes, 1);
  if (moves.length > LIMITS.possibleMoves) return null;

  const slots = [
    ...world.forms.map((form) => slotOf(form, lock)),
    ...fixed.map((number): Slot => ({ key: String(number), kind: 'fixed', number })),
  ];
  return { puzzle: new Puzzle(slots, moves, written.length), listed };
}
