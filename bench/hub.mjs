// A hub with independent puzzles around it, which can be done in any order and left at any point.
// A search that lists positions one by one meets 6 to the power of their number.

function wing(n) {
  return `# Wing ${n}
LOOK: A chest and a shrine.

CHEST
+ USE:
  The lid gives.
  - CHEST -> CHEST__OPEN
  - KEY_${n} -> room
    + TAKE:
      You take it.
      - KEY_${n} -> player

SHRINE
+ USE + KEY_${n}:
  The shrine opens.
  - KEY_${n} -> trash
  - SHRINE -> SHRINE__OPEN
  - GEM_${n} -> room
    + TAKE:
      You take it.
      - GEM_${n} -> player

> BACK -> "Hub"
`;
}

function socket(n) {
  return `SOCKET_${n}
+ USE + GEM_${n}:
  The gem fits.
  - GEM_${n} -> trash
  - SOCKET_${n} -> SOCKET_${n}__LIT
  - LIT_${n} -> signal

> WING_${n} -> "Wing ${n}"
`;
}

/** The files of a game with `count` puzzles, by name. */
export function hub(count) {
  const numbers = Array.from({ length: count }, (_, i) => i + 1);
  const gate = `GATE
+ USE:
  You push.
  ${numbers.map((n) => `LIT_${n}`).join(' + ')}?
    It opens.
    - player -> win
  otherwise?
    It holds.
`;
  return {
    'index.md': `---\ntitle: Hub of ${count}\nstart: Hub\n---\n\n# Verbs\nLOOK\nUSE\nTAKE\n`,
    'hub.md': ['# Hub\nLOOK: A gate, ringed with sockets.\n', gate, ...numbers.map(socket)].join('\n'),
    'wings.md': numbers.map(wing).join('\n'),
  };
}
