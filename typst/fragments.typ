#import "page.typ": *
#import "ledger.typ": whole
#import "screen.typ": covered

#let contents(t, it) = covered(t, it, {
  (t.prose)(t, it.prose)
  (t.steps)(t, it.instructions)
})

// Fragments at the back of the book.
#let fragments(t, chapter) = {
  let size = t.style.size
  let margin = if t.width > 44 * size { 10 * size } else { 0pt }
  let width = calc.min(t.width - margin, 40 * size)
  part-head(t, (t.say)("part.fragments"), (t.say)("fragments.help"))
  for (i, it) in chapter.fragments.enumerate() {
    let name = display(t, 1.7, it.id)
    let above = margin == 0pt or it.id.clusters().len() > 10
    whole(t, it, t.width, block(width: 100%, stroke: if i > 0 { (top: hairline(t)) }, inset: (y: 1.2em, left: margin, right: t.width - margin - width), {
      if above { block(sticky: true, name) } else { place(dx: -margin, dy: -0.2em, name) }
      contents(t, it)
    }))
  }
}

// Fragments to cut out. Folding a slip's bottom edge up to the line under its name shuts the text inside.
#let slips(t, chapter) = {
  let fold = (paint: t.style.ink, thickness: 0.9pt, cap: "round", dash: (0.01pt, 3pt))
  let side = calc.max(1.2 * t.style.size, (t.width - 44 * t.style.size) / 2)
  part-head(t, (t.say)("part.fragments"), (t.say)("fragments.fold"))
  for it in chapter.fragments {
    whole(t, it + (bulk: it.bulk + (unknown: true)), t.width, grid(
      columns: 100%,
      stroke: (_, y) => if y == 0 { (top: cut-stroke(t), x: cut-stroke(t), bottom: fold) } else { (bottom: cut-stroke(t), x: cut-stroke(t), top: fold) },
      grid.header(grid.cell(inset: 1em, align: center, display(t, 2, it.id))),
      grid.cell(inset: (x: side, y: 1.8em), contents(t, it)),
    ))
    v(1.6em, weak: true)
  }
}
