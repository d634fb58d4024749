/** A fairground with one of everything that a session must keep: a note, a die, a choice, a counter and a code. */
export const FAIR = {
  'index.md':
    '---\ntitle: Fair\nstart: Gate\n---\nMusic.\n\n# Verbs\nLOOK\nUSE\nTAKE\n# Counters\nCOINS: 2 of 3\n# Notes\nHERO: Your name\n',
  'rooms.md': `# Gate
LOOK: Bunting.
BOOK
+ USE:
  Sign here.
  - HERO -> ask
BALL
+ LOOK: Welcome, {HERO}.
+ TAKE:
  Heavy.
  - BALL -> player
> GO_IN <-> "Green"

# Green
COCONUT
+ USE + BALL:
  You throw.
  roll 5-6?
    Down it comes.
    - COINS -> +2
  otherwise?
    Wide.
> ASK
  The stallholder yawns.
  * COINS >= 3? Buy the goldfish
    Sold.
    - player -> win "Goldfish"
  * Complain
    - player -> lose "Thrown out"
  * Walk off
    He shrugs.
`,
};

export const TO_THE_CHOICE = ['USE BOOK', 'Ada', 'TAKE BALL', 'GO_IN', 'roll 6', 'USE BALL + COCONUT', 'ASK'];
