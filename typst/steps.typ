#import "marks.typ": step-mark
#import "prose.typ": spans

#let ending(t, body) = block(
  width: 100%, above: 0.8em, below: 0.6em, breakable: false, stroke: 1.1pt + t.style.ink, inset: 2pt,
  block(width: 100%, stroke: 0.4pt + t.style.ink, inset: 0.6em, align(center, text(font: t.fonts.text, size: 1.1em, body))),
)

#let lines(t, instructions, depth) = for it in instructions {
  // An action's entry is copied to a sheet, as a number is.
  let body = spans(t, if it.kind != "write" { it.spans } else {
    for span in it.spans { (if "ref" in span { span + (role: "number") } else { span },) }
  })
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
    set text(font: t.fonts.sans, size: 0.95em, hyphenate: false)
    set par(leading: 0.32em)
    set block(spacing: 0.46em)
    lines(t, instructions, 0)
  })
}
