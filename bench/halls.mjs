// A winnable game of any size, for measuring and for tests.
//
// Halls form a chain that can be walked both ways. Each holds three pieces of scenery, a chest, and a locked
// door whose key is in the chest. Every third chest needs a tool from an earlier hall, and every fourth hall
// holds a keepsake that is of no use.

const WORDS =
  `dust brass cold lantern rope tide stone echo narrow salt amber rust quiet draught oak chalk shadow
  faint iron damp velvet ash hollow pale glass the a of and under beside`.split(/\s+/);
const SCENERY = 'MIRROR STATUE BENCH MURAL CLOCK STOVE LOOM BARREL GLOBE ORGAN'.split(' ');

/** Gives whole numbers below a bound, the same ones for the same seed. */
function dice(seed) {
  let state = seed >>> 0;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

function hall(number, count, roll) {
  const words = () => Array.from({ length: 12 + roll(24) }, () => WORDS[roll(WORDS.length)]).join(' ');
  const prose = (tag) => `Note ${number}-${tag} reads ${words()}.`;
  const portable = (name) => [
    `+ LOOK: ${prose(name.toLowerCase().replace('_', ''))}`,
    '+ TAKE:',
    `  You take it, in hall ${number}.`,
    `  - ${name} -> player`,
  ];
  const loose = (name) => [name, ...portable(name)];
  const scenery = (name, i) => [
    name,
    `+ LOOK: ${prose(`s${i}`)}`,
    ...(roll(2) ? [`+ USE: ${prose(`u${i}`)}`] : []),
    ...(roll(4) ? [] : [`+ TALK: ${prose(`t${i}`)}`]),
  ];
  const key = `KEY_${number}`;
  const tool = number % 3 === 0 ? `TOOL_${number - 2}` : null;

  const head = [`# Hall ${number}`, `LOOK: ${prose('hall')}`];
  const first = roll(SCENERY.length);
  const parts = [
    head,
    ...[0, 1, 2].map((i) => scenery(SCENERY[(first + i) % SCENERY.length], i)),
    number % 3 === 1 && loose(`TOOL_${number}`),
    number % 4 === 0 && loose(`KEEPSAKE_${number}`),
    [
      'CHEST',
      `+ LOOK: ${prose('chest')}`,
      tool ? `+ USE + ${tool}:` : '+ USE:',
      `  ${prose('open')}`,
      ...(tool ? [`  - ${tool} -> trash`] : []),
      '  - CHEST -> CHEST__OPEN',
      `    + LOOK: ${prose('empty')}`,
      `  - ${key} -> room`,
      ...portable(key).map((line) => `    ${line}`),
    ],
    [
      'DOOR',
      `+ LOOK: ${prose('door')}`,
      `+ USE + ${key}:`,
      `  ${prose('unlock')}`,
      `  - ${key} -> trash`,
      '  - DOOR -> DOOR__OPEN',
      '    + USE:',
      `      You leave hall ${number}.`,
      `      - player -> "${number === count ? 'Outside' : `Hall ${number + 1}`}"`,
    ],
    number > 1 && ['> GO_BACK', `  You go back from hall ${number}.`, `  - player -> "Hall ${number - 1}"`],
  ];
  return parts.flatMap((lines) => (lines ? `${lines.join('\n')}\n` : [])).join('\n');
}

/** The files of a game of so many halls, by name. */
export function halls(count, seed = 1) {
  const roll = dice(seed);
  const front = `---\ntitle: ${count} Halls\nstart: Hall 1\n---`;
  const files = { 'index.md': `${front}\n\nFind the way out.\n\n# Verbs\nLOOK\nUSE\nTAKE\nTALK\n` };
  for (let number = 1; number <= count; number++) {
    files[`hall-${String(number).padStart(4, '0')}.md`] = hall(number, count, roll);
  }
  return { ...files, 'outside.md': '# Outside\nLOOK: Daylight. You are free.\n' };
}
