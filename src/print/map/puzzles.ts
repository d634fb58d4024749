// The map of which move needs which.
import type { Compiled } from '../../book/compiled.js';
import type { ProofOptions } from '../../proof/budget.js';
import { puzzleGraph } from '../../proof/puzzles.js';
import type { Box, Drawing } from './drawing.js';
import { ENDINGS } from './rooms.js';

export function puzzleMap(compiled: Compiled, options: ProofOptions): Drawing {
  const graphs = puzzleGraph(compiled, options);
  const chapters = graphs.map(({ title, moves }, place) => {
    const ids = new Map(moves.map(({ id }, i) => [id, `move_${place + 1}_${i + 1}`]));
    const rooms = new Map(compiled.book.chapters[place]!.sheets.map(({ label, key }) => [label, key]));
    const boxes = moves.map(({ id, name, sheet, ends, ending }): Box => {
      const outcome =
        ends && (ends === 'chapter' ? `On to ${ending}` : [ENDINGS[ends], ending].filter(Boolean).join(': '));
      const captions = [rooms.get(sheet ?? ''), outcome].flatMap((line) => line || []);
      return {
        id: ids.get(id)!,
        kind: ends === null ? 'plain' : ends === 'lose' ? 'lose' : 'win',
        name: name.replace(/^choose (.*)/s, 'Choose “$1”'),
        captions,
      };
    });
    const arrows = moves.flatMap(({ id, needs }) =>
      needs.map((need) => ({ from: ids.get(need)!, to: ids.get(id)! })),
    );
    return { title, boxes, arrows };
  });
  const unfinished = graphs.every(({ complete }) => complete)
    ? []
    : ['The search ran out of steps, so this map is not complete: raise --budget.'];
  return {
    title: compiled.book.title,
    legend: ['An arrow leads from a move to one that it makes possible.', ...unfinished],
    chapters,
    arrows: chapters.flatMap(({ arrows }) => arrows),
  };
}
