// Lays the write-on sheets out on pages.
#import "page.typ": *
#import "prose.typ": words
#import "rows.typ": jottings, row-shape, rows-gap

#let padding(t) = (if t.width > 40 * t.style.size { 1.3 } else { 0.8 }) * t.style.size
#let cut-gap = 14mm

#let card(t, body, height) = block(
  width: 100%, height: height, inset: padding(t), radius: 0.7 * t.style.size, stroke: 0.7pt + t.style.ink, spacing: 0pt,
  breakable: height == auto,
  body + if height != auto { jottings(t) },
)

// Every chapter has a sheet A, and cutting parts the upper sheet of a page from the footer that says whose it is.
#let chapter-tag(t, title) = block(width: 100%, height: cut-gap / 2, inset: (top: 0.35em), clip: true, align(end, caption(t, words(title))))

// Sheets with short names and no picture are as tall as any other with as many rows, so one is measured for all.
#let stand-in(sheet) = {
  let plain = sheet.pictures == () and not sheet.start and (sheet.name == none or sheet.name.len() < 16)
  if plain and sheet.rows.all(row => row.name.len() < 13) {
    sheet + (label: "A" * sheet.label.len(), number: 0, name: if sheet.name != none { "A" }, rows: ((name: "A", number: 0),) * sheet.rows.len())
  } else { sheet }
}

#let sheets(t, chapter) = {
  let width = t.width - 2 * padding(t)
  let half = (t.height - cut-gap) / 2
  let space = chapter.space
  let base = (
    width: width, columns: 1, tight: false, digits: chapter.digits, spare: space.sheet,
    changes: space.thingChanges, room-changes: space.roomChanges, long-rows: space.longRows, long-changes: space.longChanges,
  )
  let two = row-shape(t, (width - rows-gap(t)) / 2, base.digits, base.changes)
  let splits = two.height == two.pitch and two.name-width >= 8 * t.style.size
  let rooms = chapter.sheets

  context {
    let height-of(body) = measure(body, width: width).height + 2 * padding(t)
    let room-height(sheet, plan) = height-of((t.room-sheet)(t, stand-in(sheet), plan))
    let all-fit(plan, height) = rooms.all(sheet => room-height(sheet, plan) <= height)
    // Two columns keep a name close to its number. If they cramp the handwriting, they are used only to save paper.
    let plans = (base, ..if splits { (base + (columns: 2),) })
    if two.name-width >= 0.85 * chapter.letters * t.style.size { plans = plans.slice(-1) }
    let halved = plans.find(plan => all-fit(plan, half))
    let plan = if halved != none { halved } else if all-fit(plans.first(), t.height) { plans.first() } else { plans.last() }
    let full(body, height, name) = if height <= t.height {
      pagebreak(weak: true)
      card(t, body, t.height)
    } else {
      // Loose pages get mixed up, so each page of a long sheet says whose it is.
      page(header: h(1fr) + sans(t, size: 1.15, weight: "bold", name), card(t, body, auto))
    }

    let shared = ()
    let player = (t.player-sheet)(t, chapter, base)
    if height-of(player) > t.height { player = (t.player-sheet)(t, chapter, base + (tight: true)) }
    let player-height = height-of(player)
    if halved != none and player-height <= half { shared.push(player) } else { full(player, player-height, (t.say)("part.player")) }
    for sheet in rooms {
      let body = (t.room-sheet)(t, sheet, plan)
      if halved != none { shared.push(body) } else { full(body, room-height(sheet, plan), (t.say)("sheet.label", label: sheet.label)) }
    }
    for pair in shared.chunks(2) {
      pagebreak(weak: true)
      card(t, pair.first(), half)
      if chapter.several { place(top, dy: half, pdf.artifact(chapter-tag(t, chapter.title))) }
      place(top, dy: t.height / 2, cut-line(t))
      if pair.len() > 1 { place(top, dy: half + cut-gap, card(t, pair.last(), half)) }
    }
  }
}
