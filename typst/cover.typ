#import "page.typ": *
#import "marks.typ": ornament
#import "prose.typ": words

// A title in the largest type that takes at most two lines, or as small as a title can be.
#let big-title(t, title, largest) = layout(room => {
  let set-at(size) = {
    set par(leading: 0.14 * size * t.style.size)
    display(t, size, words(title))
  }
  let longest = title.replace("\u{200b}", "").split().sorted(key: word => -word.len()).at(0, default: "")
  let fits(size) = (
    measure(set-at(size), width: room.width).height < 2.3 * size * t.style.size
      and measure(display(t, size, longest)).width < room.width
  )
  let size = (1, 0.8, 0.65, 0.5).map(scale => scale * largest).find(fits)
  set-at(if size == none { calc.max(1.4, 0.4 * largest) } else { size })
})

// The game's own example, as four boxes in a row, or in two rows on a narrow page.
#let worked-sum(t, example) = {
  let (say, size) = (t.say, t.style.size)
  let name(it) = sans(t, size: 1, weight: "bold", words(it))
  let figure(it, stroke: 0.9pt) = block(width: 100%, height: 3.8 * size, radius: 0.5 * size, stroke: stroke + t.style.ink,
    align(horizon, sans(t, size: if it.len() > 6 { 1.2 } else { 2.1 }, weight: "bold", bottom-edge: "baseline", it)))
  let listed = example.entry != none
  let stages = (
    (none, name(example.verb.name), figure(str(example.verb.number)), say("cover.pick-verb")),
    ("+", name(example.thing.name), figure(str(example.thing.number)), say("cover.pick-thing")),
    ("=", caption(t, say("cover.sum")), figure(str(example.sum), stroke: 1.8pt), say("cover.find-sum")),
    ("→", caption(t, say("cover.entry")), figure(if listed { example.entry } else { "–" }), say(if listed { "cover.read-entry" } else { "cover.not-listed" })),
  )
  let across = if t.width > 32 * size { 4 } else { 2 }
  set par(leading: 0.35em)
  for row in stages.chunks(across) {
    let cells(make) = row.map(make).flatten().slice(int(across == 4))
    block(breakable: false, spacing: 1.2em, grid(
      columns: cells(_ => (2.6 * size, 1fr)), row-gutter: 0.6em, align: center,
      ..cells(it => ([], align(bottom, it.at(1)))),
      ..cells(it => (align(horizon, sans(t, size: 2, it.at(0) + "")), it.at(2))),
      ..cells(it => ([], pad(x: if t.width > 44 * size { 0.5em } else { 0pt }, sans(t, it.at(3))))),
    ))
  }
}

#let rule(t, key, look) = block(breakable: false, spacing: 0.9em, par({
  sans(t, size: 1, weight: "bold", (t.say)("rule." + key + ".title"))
  h(0.5em)
  [ ]
  (t.say)("rule." + key, look: look)
}))

// Shares blocks out over columns of about the same height, keeping their order.
#let balanced(t, blocks, width) = context {
  let count = calc.min(2, column-count(t))
  if count == 1 { return blocks.join() }
  let gap = 2.2 * t.style.size
  let heights = blocks.map(it => measure(it, width: (width - gap) / 2).height + 0.9 * t.style.size)
  let taller(i) = calc.max(heights.slice(0, i).sum(default: 0pt), heights.slice(i).sum(default: 0pt))
  let split = range(1, blocks.len() + 1).rev().sorted(key: taller).first()
  grid(columns: (1fr, 1fr), column-gutter: gap, blocks.slice(0, split).join(), blocks.slice(split).join())
}

#let border(t) = calc.min(2.8 * t.style.size, t.width / 12)

// A frame of small plus signs between two rules.
#let framed(t, height, body) = block(width: 100%, height: height, spacing: 0pt, breakable: false, {
  let band = 0.46 * border(t)
  let (across, down) = ((t.width - band) / band, (height - band) / band).map(calc.round).map(int)
  let at(i, j) = (band / 2 + i * (t.width - band) / across, band / 2 + j * (height - band) / down)
  let spots = range(across + 1).map(i => (at(i, 0), at(i, down))).join() + range(1, down).map(j => (at(0, j), at(across, j))).join()
  let arm = 0.24 * band
  place(rect(width: 100%, height: 100%, stroke: 1.2pt + t.style.ink))
  place(dx: band, dy: band, rect(width: t.width - 2 * band, height: height - 2 * band, stroke: 0.4pt + t.style.ink))
  place(curve(stroke: 0.6pt + t.style.ink, ..spots.map(((x, y)) => (
    curve.move((x - arm, y)), curve.line((x + arm, y)), curve.move((x, y - arm)), curve.line((x, y + arm)),
  )).flatten()))
  block(width: 100%, height: 100%, inset: border(t), align(horizon, body))
})

#let cover(t, book) = {
  let (say, size) = (t.say, t.style.size)
  let first = book.chapters.first()
  let (title, author, example, look) = (book.heading, first.author, first.example, first.look)
  let masthead(scale) = align(center, {
    big-title(t, title, scale * t.width / (8.5 * size))
    if author != none { block(above: 1.3em * scale, text(size: 1.3em, emph(say("cover.by", author: words(author))))) }
    block(above: 1.7em * scale, below: 1.2em * scale, ornament(t))
    block(width: if t.width < 40 * size { 22 * size } else { auto }, eyebrow(t, say("cover.tagline")))
  })
  let lesson(scale) = {
    block(above: 0pt, below: 1.5em, {
      heading(display(t, 2, say("cover.how-to-play")))
      double-rule(t)
      block(above: 0.9em, text(size: scale * 1em, say("cover.premise")))
    })
    worked-sum(t, example)
    block(above: 1.4em, below: 1.2em, sticky: true, line(length: 100%, stroke: hairline(t)))
    set text(size: scale * 1em, hyphenate: true)
    set par(linebreaks: "optimized", leading: 0.38em)
    balanced(t, book.rules.map(key => rule(t, key, look)), t.width)
  }
  let gap = 2.4 * size
  context {
    let height(body, width: t.width) = measure(body, width: width).height
    let needed(scale) = height(masthead(scale), width: t.width - 2 * border(t)) + 2 * border(t)
    // The more rules a game has, the less room its title gets.
    let free(scale) = t.height - height(lesson(scale)) - gap - 1pt
    let fitting = ((1, 1), (0.7, 1), (0.7, 0.9), (0.45, 0.9)).find(((large, small)) => free(small) >= needed(large))
    if fitting != none {
      framed(t, free(fitting.last()), masthead(fitting.first()))
      v(gap)
      lesson(fitting.last())
    } else if free(0.9) + gap >= 0pt {
      // On a small page, the title has the first to itself.
      framed(t, t.height, masthead(1))
      pagebreak()
      lesson(if free(1) + gap >= 0pt { 1 } else { 0.9 })
    } else {
      // Rules that need more than a page start under the title, so as not to need a third.
      framed(t, calc.min(t.height, calc.max(needed(0.7), calc.min(0.5 * t.height, 0.8 * t.height + free(0.9)))), masthead(0.7))
      v(gap, weak: true)
      lesson(0.9)
    }
  }
}
