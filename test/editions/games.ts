// Games for the tests of the editions, the map and the studio.

const SHIELD = `<svg xmlns="http://www.w3.org/2000/svg" width="120" height="80"><rect width="120" height="80" fill="#356"/></svg>`;

/** Two chapters that use nearly all of the language. */
export const TOLL = {
  'index.md': `---
title: The Toll
author: Sumwhere
start: Gatehouse
image: arms of the town.svg
---
The gate is shut, and it is getting dark.

# Verbs
LOOK
USE
TAKE

# Inventory
FLINT
  + LOOK: It still sparks.

# Counters
COINS: 1 of 5

# Notes
HERO: Your name
`,
  'arms of the town.svg': SHIELD,
  'rooms.md': `# Gatehouse
LOOK: A *low* room that smells of _wet rope_.

LAMP
+ LOOK: Cold.
+ USE + FLINT:
  The wick catches.
  - LAMP -> LAMP__LIT
    + LOOK: By its light you read 731 on the wall.
  - ? -> "Yard"
    A moth has followed the light.

ROPE
+ TAKE:
  You coil it.
  - ROPE -> player

REGISTER "visitors’ book"
+ USE:
  You sign.
  - HERO -> ask
+ LOOK: The last name in it is {HERO}.

> NORTH <-> "Yard"

731:
  A brick slides out.
  - COINS -> +2

# Yard
LOOK: Cobbles, and a keeper.

CUP
+ USE:
  You shake it.
  roll 1-3?
    The bones fall badly.
  otherwise?
    The bones fall well.
    - COINS -> +1

WELL
+ USE + ROPE:
  You climb down.
  - player -> lose "Cold water"

LETTER
+ LOOK:
  It is not sealed.
  ::: fragment
  Let nobody through for less than three coins.
  :::

> KNOCK "knock twice"
  - read -> KEEPER

= KEEPER
  @Keeper: Three coins.
  * COINS >= 3? Pay the toll
    The bar lifts.
    - COINS -> -3
    - PAID -> signal
    - player -> "The Town"
  * Walk away
`,
  'town/index.md': `---
title: The Town
ledger_prefix: B
---
Every window is lit.

# Verbs
LOOK
OPEN
`,
  'town/square.md': `# Square
LOOK: One door stands out.

DOOR
+ LOOK:
  There is a notice on it.
  ::: fragment
  Rooms to let.
  :::
+ OPEN:
  It swings inward.
  PAID?
    You are expected.
    - player -> win "A bed for the night"
  otherwise?
    You are not expected.
`,
};

/** Text that would be markup in HTML, Markdown or DOT. */
export const TRAP = `</script><img src=x onerror=window.trapped=1><!-- &amp; a|b`;

/** A game that has that text wherever an author can put any. */
export const TRAPS = {
  'index.md': `---
title: Title ${TRAP}
author: Author ${TRAP}
---
Introduction ${TRAP}

# Verbs
LOOK "Verb ${TRAP}"

# Notes
HERO: Note ${TRAP}
`,
  'room.md': `# Room <i>&amp; \\N
LOOK: Prose ${TRAP}

THING "Thing ${TRAP}"
+ LOOK:
  Your name?
  - HERO -> ask

> ACT "Action ${TRAP}"
  Hello, {HERO}.
  * Choice ${TRAP}
    - player -> win "Ending ${TRAP}"
`,
};
