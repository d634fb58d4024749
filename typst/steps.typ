#import "marks.typ": step-mark
#import "prose.typ": spans

#let ending(t, body) = block(
  width: 100%, above: 0.8em, below: 0.6em, breakable: false, stroke: 1.1pt + t.style.ink, inset: 2pt,
  block(width: 100%, stroke: 0.4pt + t.style.ink, inset: 0.6em, align(center, text(size: 1.15em, body))),
)

#let lines(t, instructions, depth) = for it in instructions {
  let body = spans(t, it.spans)
  if it.kind == "end" { ending(t, body) } else {
    block(inset: (left: 1.25em), sticky: "under" in it, {
      place(dx: -1.25em, dy: -0.05em, step-mark(t, it.kind))
      body
    })
  }
  if "under" in it {
    // Deep branches are set in less, or nothing would be left of the column.
    let indent = if depth < 4 { 1em } else { 0.3em }
    pad(left: 0.4em, block(stroke: (left: 0.4pt + t.style.faint), inset: (left: indent), lines(t, it.under, depth + 1)))
  }
}

// What the player does, one step to a line.
#let steps(t, instructions) = if instructions != () {
  block(above: 0.6em, width: 100%, {
    set text(font: t.fonts.sans, size: 0.9 * t.style.size, hyphenate: false)
    set par(leading: 0.32em)
    set block(spacing: 0.46em)
    lines(t, instructions, 0)
  })
}
