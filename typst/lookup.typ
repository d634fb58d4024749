#import "page.typ": *
#import "screen.typ": link-to

#let group = 5

// The largest type in which the table fits one page, or else the smallest. Sizes are in ems of the story.
#let plan(t, rows, first-height) = {
  let letters = str(rows.last().sum).len() + calc.max(..rows.map(row => row.entry.clusters().len()))
  for scale in (1.4, 1.25, 1.1, 1, 0.9) {
    let size = scale * t.style.size
    let pitch = (if scale > 1 { 1.55 } else { 1.3 }) * size
    let columns = calc.max(1, calc.floor(t.width / ((0.58 * letters + (if scale > 1 { 3 } else { 2 })) * size)))
    let depth(height) = calc.max(1, calc.floor((height - 2.2 * size) / (group * pitch + 0.5 * size))) * group
    let (first, later) = (depth(first-height), depth(t.height))
    if rows.len() <= columns * first or scale == 0.9 {
      return (gap: (if scale > 1 { 0.9 } else { 0.6 }) * size, size: size, pitch: pitch, columns: columns, first: first, later: later)
    }
  }
}

#let column(t, rows, plan) = {
  let range = str(rows.first().sum) + if rows.len() > 1 { "–" + str(rows.last().sum) }
  let digits = str(rows.last().sum).len()
  block(width: 100%, inset: (bottom: 0.4em, x: 0.15em), stroke: (bottom: 0.8pt + t.style.ink), pdf.artifact(caption(t, range)))
  for five in rows.chunks(group) {
    block(width: 100%, inset: (y: (plan.pitch - 0.4 * plan.size) / 2, x: 0.15em), stroke: (bottom: hairline(t)), {
      five.map(row => {
        // Figure spaces are as wide as digits, so the sums line up on the right.
        text(weight: "bold", "\u{2007}" * (digits - str(row.sum).len()) + str(row.sum))
        h(plan.gap)
        link-to(row.link, row.entry)
      }).join(linebreak())
    })
  }
}

#let lookup(t, chapter) = {
  let rows = chapter.lookup
  let head = part-head(t, (t.say)("part.lookup"), (t.say)("lookup.help"))
  head
  if rows == () { return }
  context {
    let plan = plan(t, rows, t.height - measure(head, width: t.width).height - 1.5 * t.style.size)
    set text(font: t.fonts.sans, size: plan.size)
    set par(leading: plan.pitch - 0.9 * plan.size)
    set block(spacing: 0pt)
    let (done, depth) = (0, plan.first)
    while done < rows.len() {
      let shown = rows.slice(done, calc.min(rows.len(), done + depth * plan.columns))
      let even = calc.max(calc.ceil(shown.len() / plan.columns / group) * group, calc.min(depth, 2 * group))
      block(breakable: false, grid(
        columns: (1fr,) * plan.columns,
        column-gutter: if plan.size > t.style.size { 1.6em } else { 1.1em },
        ..shown.chunks(even).map(rows => column(t, rows, plan)),
      ))
      (done, depth) = (done + shown.len(), plan.later)
    }
  }
}
