#import "page.typ": *
#import "marks.typ": plus
#import "prose.typ": words
#import "rows.typ": *
#import "screen.typ": field, fields

#let section(t, key, body, help: none) = {
  block(above: 1.1em, below: 0.45em, sticky: true, {
    eyebrow(t, (t.say)(key))
    if help != none [#h(0.6em) #caption(t, help)]
  })
  body
}

#let longest-track = 40

#let counter-track(t, counter, width) = {
  let size = t.style.size
  let name = sans(t, size: 1, weight: "bold", words(counter.name))
  let ringed = circle(radius: 0.8 * size, inset: 0pt, stroke: 0.8pt + t.style.ink, align(center + horizon, sans(t, weight: "bold", str(counter.start))))
  let beside = width > 30 * size
  let room = if beside { width - 10 * size } else { width }
  let track = if counter.max <= longest-track {
    let faces = range(counter.max + 1).map(n => if n == counter.start { ringed } else { sans(t, str(n)) })
    boxes(t, faces, (2 * size, 2 * size), room, "tick", counter.name, gap: 0.2 * size)
  } else {
    // Too many values for a box each: the player writes each new one down.
    let each = (slot-width(t, str(counter.max).len()), 2 * size)
    let start = sans(t, size: 1.2, weight: "bold", str(counter.start))
    block(spacing: 0.4em, caption(t, (t.say)("sheet.counter-range", start: start, max: str(counter.max))))
    boxes(t, (none,) * calc.max(4, int(room / (each.first() + 0.35 * size))), each, room, "number", counter.name)
  }
  block(spacing: 0.5em, if beside { grid(columns: (9 * size, room), column-gutter: size, pad(top: 0.55em, name), track) } else {
    block(below: 0.4em, sticky: true, name)
    track
  })
}

#let note-line(t, note) = block(spacing: 0.3em, breakable: false, grid(
  columns: (auto, 1fr), column-gutter: 0.8em, align: bottom,
  box(width: if note.name.len() > 30 { 14em } else { auto }, sans(t, size: 1, weight: "bold", words(note.name))),
  layout(room => block(width: 100%, height: 2 * t.style.size, stroke: (bottom: hairline(t)), {
    fields(t, (field("text", note.name, 0pt, 0pt, room.width, 2 * t.style.size),))
  })),
))

// The least width for a column of rows. A `tight` plan cramps them, to keep the sheet on one page.
#let narrowest(t, plan) = (if plan.tight { 15.5 } else { 19 }) * t.style.size

// Two sections side by side where there is room. Each is a function of its width.
#let abreast(t, plan, ..sections) = {
  let width = plan.width
  let sections = sections.pos().filter(it => it != none)
  let half = (width - rows-gap(t)) / 2
  if sections.len() == 2 and half >= narrowest(t, plan) {
    block(above: 1.1em, grid(columns: (half, half), column-gutter: rows-gap(t), ..sections.map(make => make(half))))
  } else { for make in sections { make(width) } }
}

// What is inside the player's sheet.
#let player-sheet(t, chapter, plan) = {
  let (size, space) = (t.style.size, chapter.space)
  let carried = chapter.inventory.len() + space.inventory
  let columns(width) = calc.max(1, calc.floor(width / narrowest(t, plan)))
  let verbs(width) = section(t, "sheet.verbs", rows(
    t, chapter.verbs, space.verbs,
    width: width, columns: if space.verbChanges > 1 { 1 } else { columns(width) }, digits: 2, changes: space.verbChanges,
  ))
  let inventory(width) = section(t, "sheet.inventory", rows(t, chapter.inventory, space.inventory, width: width, columns: columns(width), digits: plan.digits))
  let blanks(key, count, letters, help: none) = if count > 0 {
    width => section(t, key, help: help, boxes(t, (none,) * count, (slot-width(t, letters), 2 * size), width, "number", (t.say)(key)))
  }

  heading(display(t, 2.2, (t.say)("part.player")))
  if chapter.notes != () {
    block(above: 0.7em, below: 0.4em, for note in chapter.notes { note-line(t, note) })
    block(above: 0pt, width: 100%, align(end, caption(t, (t.say)("sheet.notes-help"))))
  }
  if carried > chapter.verbs.len() + space.verbs + 10 {
    verbs(plan.width)
    inventory(plan.width)
  } else { abreast(t, plan, verbs, if carried > 0 { inventory }) }
  abreast(t, plan, blanks("sheet.cues", space.cues, calc.max(4, plan.digits), help: (t.say)("sheet.cues-help")), blanks("sheet.signals", space.signals, 6))
  if chapter.counters != () { section(t, "sheet.counters", for it in chapter.counters { counter-track(t, it, plan.width) }) }
  if chapter.boxes != () {
    let side = calc.max(2, 0.6 * chapter.boxes.last().len() + 0.6) * size
    section(t, "sheet.boxes", boxes(t, chapter.boxes.map(it => caption(t, it)), (side, 2 * size), plan.width, "tick", (t.say)("sheet.boxes")))
  }
}
