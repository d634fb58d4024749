// Graphviz sets an arrow's label beside it, where other lines cross it or seem to own it. So for a picture, the
// arrows between two rooms become one line, with their names on a sign in its middle.
import type { Arrow, Box, Drawing } from './drawing.js';
import { grouped } from './grouped.js';

const UPWARDS = /^((go|climb) )?(up(stairs|hill)?|north(.?(east|west))?)$/i;
const DOWNWARDS = /^((go|climb) )?(down(stairs|hill)?|south(.?(east|west))?)$/i;

/** The boxes as a player can come to them, with those that lead nowhere last. */
function visitingOrder(boxes: readonly Box[], arrows: readonly Arrow[]): string[] {
  const leaving = grouped(arrows, ({ from }) => from);
  const order = new Set<string>();
  for (const { id } of [...boxes.filter(({ kind }) => kind === 'start'), ...boxes]) {
    const found = new Set(order.has(id) ? [] : [id]);
    for (const at of found) {
      order.add(at);
      for (const { to } of leaving.get(at) ?? []) if (!order.has(to)) found.add(to);
    }
  }
  const entered = new Set(arrows.map(({ to }) => to));
  const tier = (id: string): number => (!entered.has(id) ? -1 : leaving.has(id) ? 0 : 1);
  return [...order].sort((a, b) => tier(a) - tier(b));
}

/** The place of each box from the top. What lies up or north of a box goes above it, unless they form a ring. */
function heights(boxes: readonly Box[], arrows: readonly Arrow[]): Map<string, number> {
  const slopes = arrows.flatMap(({ from, to, lines = [] }) => {
    if (lines.some((name) => UPWARDS.test(name))) return [{ upper: to, lower: from }];
    return lines.some((name) => DOWNWARDS.test(name)) ? [{ upper: from, lower: to }] : [];
  });
  const above = grouped(slopes, ({ lower }) => lower);
  const [begun, places] = [new Set<string>(), new Map<string, number>()];
  const place = (id: string): void => {
    if (begun.has(id)) return;
    begun.add(id);
    for (const { upper } of above.get(id) ?? []) place(upper);
    places.set(id, places.size);
  };
  visitingOrder(boxes, arrows).forEach(place);
  return places;
}

/** Each half of the line is drawn like the arrow that ends at its box. */
function signpost(
  id: string,
  upper: string,
  lower: string,
  pair: readonly Arrow[],
): { sign: Box; halves: Arrow[] } {
  const [down, up] = [upper, lower].map((start) => pair.find(({ from }) => from === start));
  const marked = (arrow: Arrow | undefined, mark: string): string[] =>
    (arrow?.lines ?? []).map((line) => (down && up ? `${mark} ${line}` : line));
  return {
    sign: { id, kind: 'sign', name: '', captions: [...marked(up, '↑'), ...marked(down, '↓')] },
    halves: [
      { from: upper, to: id, points: up ? 'back' : 'none', dashed: (up ?? down)!.dashed },
      { from: id, to: lower, points: down ? 'forward' : 'none', dashed: (down ?? up)!.dashed },
    ],
  };
}

export function signposted(drawing: Drawing): Drawing {
  const height = heights(
    drawing.chapters.flatMap(({ boxes }) => boxes),
    drawing.arrows,
  );
  const downwards = (a: string, b: string): number => height.get(a)! - height.get(b)!;
  const ends = ({ from, to }: Arrow): string[] => [from, to].sort(downwards);
  const posts = [...grouped(drawing.arrows, (arrow) => ends(arrow).join()).values()].map((pair, i) => {
    const [upper, lower] = ends(pair[0]!) as [string, string];
    return { upper, ...signpost(`sign_${i + 1}`, upper, lower, pair) };
  });
  const below = grouped(posts, ({ upper }) => upper);
  const withSigns = (box: Box): Box[] => [box, ...(below.get(box.id) ?? []).map(({ sign }) => sign)];
  return {
    ...drawing,
    legend: [...drawing.legend, 'Where a line goes both ways, ↑ leads up the page and ↓ down it.'],
    chapters: drawing.chapters.map(({ title, boxes }) => ({
      title,
      boxes: boxes.toSorted((a, b) => downwards(a.id, b.id)).flatMap(withSigns),
    })),
    arrows: posts.flatMap(({ halves }) => halves),
  };
}
