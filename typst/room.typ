#import "page.typ": *
#import "prose.typ": picture, words
#import "rows.typ": *
#import "screen.typ": field, fields

#let badge(t, label) = {
  let side = 3.7 * t.style.size
  let size = if label.len() > 1 { 1.8 } else { 2.5 }
  block(width: calc.max(side, label.len() * 1.45 * t.style.size), height: side, radius: side / 2, stroke: 1.2pt + t.style.ink,
    align(center + horizon, text(bottom-edge: "baseline", top-edge: "cap-height", display(t, size, label))))
}

// The room's number, and a box for each new one.
#let numbers(t, sheet, plan) = {
  let size = t.style.size
  let each = (slot-width(t, plan.digits) + 0.8 * size, 2.5 * size)
  let step = each.first() + 0.3 * size
  let across = calc.clamp(calc.floor(0.42 * plan.width / step), 1, plan.room-changes + 1)
  let places = range(plan.room-changes + 1).map(i => (calc.rem(i, across) * step, calc.quo(i, across) * 2.8 * size))
  block(below: 0.35em, caption(t, (t.say)("sheet.room-number")))
  block(width: across * step - 0.3 * size, height: places.last().last() + each.last(), above: 0pt, {
    place(rect(width: each.first(), height: each.last(), radius: 0.3 * size, inset: 0pt, stroke: 1.2pt + t.style.ink,
      align(center + horizon, sans(t, size: 1.6, weight: "bold", bottom-edge: "baseline", str(sheet.number)))))
    for (x, y) in places.slice(1) { place(dx: x, dy: y, slot(t, ..each)) }
    fields(t, places.slice(1).map(at => field("number", (t.say)("sheet.room-number"), ..at, ..each)))
  })
}

#let name-line(t) = layout(room => block(width: 100%, height: 2.3 * t.style.size, stroke: (bottom: hairline(t)), {
  fields(t, (field("text", (t.say)("sheet.room-name"), 0pt, 0pt, room.width, 2.3 * t.style.size),))
}))

#let title(t, sheet) = {
  let label = (t.say)("sheet.label", label: sheet.label)
  // The bookmark of a blind sheet must not name its room, so the heading is only the label.
  let bookmark = if sheet.name == none or t.job.blind { label } else {
    (t.say)("sheet.named", label: sheet.label, name: sheet.name.replace("\u{200b}", ""))
  }
  {
    show heading: block(below: 0.5em, eyebrow(t, label + if sheet.start [#h(0.5em)·#h(0.5em)#(t.say)("sheet.start")]))
    heading(bookmark)
  }
  set par(leading: 0.2em)
  if sheet.name == none { name-line(t) } else {
    block(above: 0pt, display(t, if sheet.name.clusters().len() > 26 { 1.5 } else { 2.2 }, words(sheet.name)))
  }
}

// What is inside a room's sheet. `plan` is the same for all sheets of a chapter.
#let room-sheet(t, sheet, plan) = {
  let narrow = plan.width < 30 * t.style.size
  block(below: 1.1em, breakable: false, grid(
    columns: if narrow { (1fr, auto) } else { (auto, 1fr, auto) },
    column-gutter: 1.1em,
    ..if not narrow { (pdf.artifact(badge(t, sheet.label)),) },
    title(t, sheet),
    numbers(t, sheet, plan),
  ))
  for it in sheet.pictures { picture(t, it, height: 13em) }
  rows(t, sheet.rows, plan.spare, width: plan.width, columns: plan.columns, digits: plan.digits, changes: plan.changes)
  if plan.long-rows > 0 {
    block(above: 1em, below: 0.4em, sticky: true, caption(t, (t.say)("sheet.long-rows")))
    rows(t, (), plan.long-rows, width: plan.width, digits: plan.digits, changes: plan.long-changes - 1)
  }
}
