#import "page.typ": *
#import "screen.typ": covered, landing

// One entry. Its id hangs in a margin `gutter` wide, or stands above it if that is 0pt.
// Typst hashes the arguments of every call, so what runs for each entry calls as few of our functions as it can.
#let entry(t, it, gutter) = {
  let id = text(font: t.fonts.sans, size: t.style.size, weight: "bold", it.id)
  let body = (t.prose)(t, it.prose) + (t.steps)(t, it.instructions)
  if t.job.hiddenLedger { body = covered(t, it, body) }
  block(width: 100%, inset: (left: gutter, top: 0.55em), stroke: (top: 0.4pt + t.style.faint), {
    if gutter == 0pt { block(below: 0.6em, sticky: true, id) } else { place(dx: -gutter, dy: -0.035em, id) }
    body
  })
}

// Keeps `body` in one piece unless it is taller than a column. Only what might be is measured.
#let whole(t, it, width, body) = {
  let (inside, anchor) = (landing(it.anchor) + body, label(it.anchor))
  let unsplit = [#block(breakable: false, width: 100%, spacing: 0.55em, inside)#anchor]
  let size = t.style.size
  let most-lines = it.bulk.lines + it.bulk.letters * size / calc.max(0.75 * width - 4 * size, size)
  if not it.bulk.unknown and most-lines * 1.6 * size < t.height { return unsplit }
  context if measure(body, width: width).height <= t.height { unsplit } else {
    // A long entry starts where at least its first lines fit.
    block(height: 7em, above: 0.55em, below: 0pt, breakable: false)
    v(-7.55em)
    [#block(width: 100%, spacing: 0.55em, inside)#anchor]
  }
}

// The first and last entries on this page, found by halving: a query for all entries would grow with the
// square of the game.
#let running-head(t, count, entry-at) = context {
  let first-from(page) = {
    let (low, high) = (0, count)
    while low < high {
      let middle = (low + high).bit-rshift(1)
      let found = query(label(entry-at(middle).anchor))
      if found != () and found.first().location().page() < page { low = middle + 1 } else { high = middle }
    }
    low
  }
  let last = calc.max(0, first-from(here().page() + 1) - 1)
  let first = calc.min(first-from(here().page()), last)
  let (first, last) = (entry-at(first).id, entry-at(last).id)
  h(1fr)
  sans(t, size: 1.15, weight: "bold", if first == last { first } else { (t.say)("ledger.range", first: first, last: last) })
}

#let column-gap(t) = 1.7 * t.style.size
#let column-width(t, count) = (t.width - (count - 1) * column-gap(t)) / count

// Sets `body` in the page's columns, under a head that spans them.
#let in-columns(t, head, body, count: auto, ..page-settings) = {
  set page(columns: if count == auto { column-count(t) } else { count }, ..page-settings)
  set columns(gutter: column-gap(t))
  place(top, scope: "parent", float: true, clearance: 0.9em, head)
  body
}

#let ledger(t, chapter) = {
  let entries = chapter.entries
  let names = entries.map(it => (id: it.id, anchor: it.anchor))
  let width = column-width(t, column-count(t))
  let gutter = (0.56 * entries.last().id.clusters().len() + 0.65) * t.style.size
  if gutter > width / 4 { gutter = 0pt }
  in-columns(
    t,
    part-head(t, (t.say)("part.ledger"), (t.say)("ledger.help")),
    header: running-head(t, names.len(), i => names.at(i)),
    {
      set text(size: 0.95em)
      set par(leading: 0.38em, spacing: 0.7em)
      for it in entries { whole(t, it, width, (t.entry)(t, it, gutter)) }
    },
  )
}
