// The default theme. Another theme replaces any of these by defining the same name.
#import "style.typ": style
#import "cover.typ": cover
#import "title.typ": title-page
#import "lookup.typ": lookup
#import "sheets.typ": sheets
#import "player.typ": player-sheet
#import "room.typ": room-sheet
#import "ledger.typ": entry, ledger
#import "prose.typ": prose
#import "steps.typ": steps
#import "fragments.typ": fragments, slips
#import "jigsaw.typ": jigsaw
#import "solution.typ": solution
