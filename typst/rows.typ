// The rows and boxes that are written on. Each has a known size, so its form fields need no measuring.
#import "page.typ": *
#import "marks.typ": step-mark
#import "prose.typ": words
#import "screen.typ": field, fields, link-to

#let slot(t, width, height, strong: false) = rect(
  width: width, height: height, radius: 0.3 * t.style.size,
  stroke: if strong { 0.7pt + t.style.ink } else { hairline(t) },
)

// Wide enough to write a number of so many digits by hand.
#let slot-width(t, digits) = (1.5 + 0.8 * digits) * t.style.size

// The measures of a row that is `width` wide, with a box for its number and one for each change.
#let row-shape(t, width, digits, changes) = {
  let size = t.style.size
  let (pitch, step, indent) = (2.35 * size, slot-width(t, digits) + 0.25 * size, 1.6 * size)
  let across = calc.clamp(calc.floor((width - indent - 8.5 * size) / step), 1, changes + 1)
  let start = width - across * step + 0.25 * size
  (
    width: width,
    height: calc.ceil((changes + 1) / across) * pitch,
    pitch: pitch,
    indent: indent,
    name-width: start - indent - 0.5 * size,
    slot: (step - 0.25 * size, pitch - 0.45 * size),
    slots: range(changes + 1).map(i => (start + calc.rem(i, across) * step, calc.quo(i, across) * pitch + 0.225 * size)),
  )
}

#let tick-square(t, shape) = (0pt, (shape.pitch - 0.9 * t.style.size) / 2, 0.9 * t.style.size, 0.9 * t.style.size)

// Everything in a row but its words. `kind` is "number", "action" or "blank".
#let ruling(t, shape, kind) = {
  let (x, y, side, _) = tick-square(t, shape)
  let lead = {
    place(dx: x, dy: y, rect(width: side, height: side, stroke: hairline(t)))
    place(dx: shape.indent, dy: shape.pitch - 0.225 * t.style.size, line(length: shape.name-width, stroke: hairline(t)))
  }
  if kind == "action" {
    let (x, _) = shape.slots.first()
    return place(dx: x - 0.35 * t.style.size, dy: y, step-mark(t, "read")) + lead
  }
  lead
  for (i, (x, y)) in shape.slots.enumerate() {
    place(dx: x, dy: y, slot(t, ..shape.slot, strong: i == 0 and kind == "number"))
  }
}

#let slot-fields(t, shape, from) = shape.slots.slice(from).map(at => field("number", (t.say)("field.number"), ..at, ..shape.slot))

#let printed-row(t, shape, row) = {
  let size = t.style.size
  let kind = if "entry" in row { "action" } else if "number" in row { "number" } else { "blank" }
  let things = row.at("things", default: 1)
  let name = {
    text(weight: "bold", words(row.name))
    if things > 1 { [ ] + h(0.3em) + box(caption(t, (t.say)("sheet.things", count: str(things)))) }
  }
  let (x, y) = shape.slots.first()
  let body(height) = block(width: shape.width, height: height, breakable: false, {
    ruling(t, shape, kind)
    place(dx: shape.indent, block(width: shape.name-width, height: height - shape.height + shape.pitch, align(horizon, name)))
    if kind != "blank" {
      let figure = if kind == "number" { text(size: 1.2em, weight: "bold", str(row.number)) } else {
        link-to(row.link, text(weight: "bold", row.entry))
      }
      let (dx, side) = if kind == "number" { (x, center) } else { (x + 0.8 * size, left) }
      place(dx: dx, dy: y, block(width: shape.slot.first(), height: shape.slot.last(), align(side + horizon, figure)))
    }
    let open = if kind == "action" { () } else { slot-fields(t, shape, int(kind == "number")) }
    fields(t, (field("tick", (t.say)("field.cross") + ": " + row.name, ..tick-square(t, shape)), ..open))
  })
  if things == 1 and row.name.len() * 0.7 * size < shape.name-width { return body(shape.height) }
  context {
    let extra = measure(name, width: shape.name-width).height + 0.45 * size - shape.pitch
    if extra <= 0pt { body(shape.height) } else {
      // A name of several lines rises above the row's line.
      block(breakable: false, inset: (top: extra + 0.3 * size), {
        place(dx: shape.indent, dy: -extra, block(width: shape.name-width, name))
        printed-row(t, shape, row + (name: "", things: 1))
      })
    }
  }
}

#let blank-rows(t, shape, count) = if count > 0 {
  let cells = (
    field("tick", (t.say)("field.cross"), ..tick-square(t, shape)),
    field("text", (t.say)("field.name"), shape.indent, 0.225 * t.style.size, shape.name-width, shape.slot.last()),
    ..slot-fields(t, shape, 0),
  )
  let row = block(width: shape.width, height: shape.height, ruling(t, shape, "blank"))
  // A few at a time, so that a long run of them can go on to another page.
  for run in range(count).chunks(calc.max(1, int(t.height / 6 / shape.height))) {
    block(breakable: false, {
      fields(t, cells, times: run.len(), step: shape.height)
      row * run.len()
    })
  }
}

#let rows-gap(t) = 1.8 * t.style.size

// Printed rows and then `spare` blank ones, down one column and then the next.
#let rows(t, printed, spare, width: none, columns: 1, digits: 3, changes: 0) = {
  set text(font: t.fonts.sans, bottom-edge: "baseline")
  set par(leading: 0.3em)
  set block(spacing: 0pt)
  let shape = row-shape(t, (width - (columns - 1) * rows-gap(t)) / columns, digits, changes)
  let total = printed.len() + spare
  let depth = calc.ceil(total / columns)
  let column(i) = {
    let (from, to) = (i * depth, calc.min(total, (i + 1) * depth))
    let own = printed.slice(calc.min(from, printed.len()), calc.min(to, printed.len()))
    for row in own { printed-row(t, shape, row) }
    blank-rows(t, shape, to - from - own.len())
  }
  if columns == 1 { column(0) } else {
    grid(columns: (shape.width,) * columns, column-gutter: rows-gap(t), ..range(columns).map(column))
  }
}

// Lines of boxes, `width` wide. Each of `faces` is what one box shows, and each box is a field of that `kind`.
#let boxes(t, faces, size, width, kind, name, gap: auto) = {
  let gap = if gap == auto { 0.35 * t.style.size } else { gap }
  let step = size.first() + gap
  set text(bottom-edge: "baseline")
  for line in faces.chunks(calc.clamp(calc.floor((width + gap) / step), 1, 40)) {
    block(width: width, height: size.last(), spacing: gap, breakable: false, {
      for (i, face) in line.enumerate() {
        place(dx: i * step, slot(t, ..size))
        if face != none { place(dx: i * step, block(width: size.first(), height: size.last(), align(center + horizon, face))) }
      }
      fields(t, range(line.len()).map(i => field(kind, name, i * step, 0pt, ..size)))
    })
  }
}

// Fills what is left of a sheet with a grid of dots to do sums on.
#let jottings(t) = block(height: 1fr, width: 100%, above: 1.3em, below: 0pt, layout(room => {
  let (pitch, top) = (1.4 * t.style.size, 1.8 * t.style.size)
  if room.height < top + pitch { return }
  let dots = (paint: t.style.faint, thickness: 0.9pt, cap: "round", dash: (0.01pt, pitch - 0.01pt))
  place(caption(t, (t.say)("sheet.jottings")))
  for i in range(int((room.height - top) / pitch) + 1) { place(dy: top + i * pitch, line(length: 100%, stroke: dots)) }
  fields(t, (field("lines", (t.say)("sheet.jottings"), 0pt, top - pitch / 2, room.width, room.height - top + pitch / 2),))
}))
