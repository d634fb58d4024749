// The files that `new` writes.
const ROOMS = `// A line like this is a comment. Each "# Name" starts a room.
# Study
LOOK: A desk, a cold grate, and a door that somebody has locked from outside.

DESK
+ LOOK: It has one drawer, not quite shut.
+ USE:
  The drawer slides open. There is a key in it.
  - DESK -> DESK__OPEN
    + LOOK: The drawer hangs open.
  - KEY -> room
    + LOOK: Small, brass, and worn smooth.
    + TAKE:
      You pocket the key.
      - KEY -> player

DOOR
+ LOOK: Oak, with a brass lock.
+ USE: It is locked.
+ USE + KEY:
  The key turns, and the door swings wide.
  - KEY -> trash
  - DOOR -> DOOR__OPEN
    + LOOK: It stands open on the garden.
  > GO_OUTSIDE
    You step out into the air.
    - player -> "Garden"

# Garden
LOOK: Wet grass, and a gate in the wall.

GATE
+ LOOK: It is only on the latch.
+ USE:
  You lift the latch, and the road is yours.
  - player -> win "Out and away"

> GO_INSIDE
  You go back in.
  - player -> "Study"
`;

const WALKTHROUGH = `// "sumwhere test" plays these moves, and checks what they show.
> LOOK
A desk, a cold grate
> USE DOOR
It is locked.
> USE DESK
? sees KEY
> TAKE KEY
? has KEY
> USE DOOR + KEY
> GO_OUTSIDE
? in "Garden"
> USE GATE
? won
`;

/** A small game that can be won. With a prefix, it is a later chapter. */
export function starter(title: string, prefix: string | null): Record<string, string> {
  const plain = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} ,.!?’'-]*$/u.test(title);
  const settings = [
    `title: ${plain ? title : JSON.stringify(title)}`,
    'start: Study',
    ...(prefix ? [`ledger_prefix: ${prefix}`] : []),
  ];
  const introduction = 'You wake in an armchair that is not yours. It is time to leave.';
  return {
    'index.md': ['---', ...settings, '---', introduction, '', '# Verbs', 'LOOK', 'USE', 'TAKE', ''].join(
      '\n',
    ),
    'rooms.md': ROOMS,
    'win.play': WALKTHROUGH,
  };
}
