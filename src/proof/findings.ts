// Sorts out which of the facts that moves claim are made true by some play.
import type { Cell } from '../table/layout.js';
import type { Test } from '../table/rules.js';
import { EMPTY, type Change, type Node } from './diagram.js';
import type { Exploration } from './exploration.js';
import type { Edge, Move } from './model.js';
import { AWAY } from './ways.js';
import { Findings } from './witness.js';

/** Says whether an edge of the move can be taken from under these nodes, where `also` allows it. */
export function edgeTest(
  { search, diagram }: Exploration,
  move: Move,
  nodes: readonly Node[],
): (edge: Edge, also?: Change) => boolean {
  const passed = move.direct ? null : search.flow(move, diagram.unionOf(nodes), () => false);
  return (edge, also) => search.allows(passed ? [passed.get(edge.from) ?? EMPTY] : nodes, edge, also);
}

function witness(exploration: Exploration, move: Move, nodes: readonly Node[], findings: Findings): void {
  const possible = edgeTest(exploration, move, nodes);
  for (const edge of move.edges) {
    const open = edge.claims.filter(({ fact, detail }) => !findings.has(fact, detail));
    if (!open.length || !possible(edge)) continue;
    for (const { fact, detail, when } of open) {
      const tests = when.map(([cell, values]): Test => [cell, (value) => values.includes(value)]);
      if (!when.length || possible(edge, exploration.model.filter(tests))) findings.add(fact, detail);
    }
  }
}

function canSee(exploration: Exploration, cell: Cell, number: number): boolean {
  if (!['row', 'room'].includes(cell.kind) || cell.place === 'cues') return false;
  const { layout } = exploration.survey;
  const room = cell.kind === 'room' ? cell.key : cell.place;
  const tests: Test[] = [[cell, (value) => value === number]];
  if (layout.sheets.has(room)) tests.push([layout.cell('player', room), (value) => value !== AWAY]);
  return exploration.canBe(tests);
}

export function findingsOf(exploration: Exploration): Findings {
  const { model, survey, arrivals } = exploration;
  const findings = new Findings();
  findings.add(['entered', survey.chapter.start]);
  witness(exploration, model.opening, [arrivals], findings);
  for (const move of model.moves) witness(exploration, move, exploration.nodesAt(move.top), findings);
  for (const [cell, values] of model.repertoire.values)
    for (const value of values)
      if (value > 0 && !findings.has(['seen', value]) && canSee(exploration, cell, value))
        findings.add(['seen', value]);
  return findings;
}
