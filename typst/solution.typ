#import "page.typ": *
#import "ledger.typ": in-columns
#import "prose.typ": spans, unbroken, words
#import "screen.typ": covered, landing, link-to

#let ruled(t, columns, ..cells) = block(
  width: 100%, breakable: false, spacing: 0pt, inset: (y: 0.6em), stroke: (bottom: hairline(t)),
  grid(columns: columns, column-gutter: 0.8em, ..cells),
)

#let solution(t, chapter) = {
  let (questions, hints, moves) = chapter.solution
  let bold(body) = sans(t, size: 1, weight: "bold", body)
  let anchors = hints.map(it => (it.id, it.anchor)).to-dict()
  let head(key, help) = {
    let title = (t.say)(key)
    part-head(t, if chapter.several { (t.say)("solution.of-chapter", part: title, chapter: words(chapter.title)) } else { title }, help)
  }
  let reference(id) = link-to(anchors.at(id), unbroken(bold(id)))

  if questions != () {
    // Questions, gentle hints, those that give the move, and the answers each start a page,
    // so that reading one shows none of the next.
    in-columns(t, head("part.solution", (t.say)("solution.help")), for it in questions {
      ruled(t, (1fr, auto), spans(t, it.spans), reference(it.hint))
    })
    let gutter = (0.6 * hints.last().id.len() + 0.3) * t.style.size
    let hint(it) = ruled(t, (gutter, 1fr), landing(it.anchor) + bold(it.id), covered(t, it, {
      spans(t, it.spans)
      if it.next != none { block(above: 0.5em, caption(t, (t.say)("solution.more", hint: reference(it.next)))) }
    }))
    let split = hints.enumerate().fold(0, (split, (i, it)) => if it.next == none { split } else { i + 1 })
    for run in (hints.slice(0, split), hints.slice(split)).filter(run => run != ()) {
      let range = (t.say)("ledger.range", first: run.first().id, last: run.last().id)
      in-columns(t, head("solution.hints", if run.len() > 1 { range }), run.map(hint).join())
    }
  }
  let gutter = 0.6 * str(moves.len()).len() * t.style.size
  in-columns(t, head("solution.moves", (t.say)("solution.moves-help")), for (i, it) in moves.enumerate() {
    ruled(
      t, (gutter, 1fr, auto),
      align(right, sans(t, size: 1, fill: t.style.soft, str(i + 1))),
      sans(t, size: 1, spans(t, it.spans) + if it.sum != none { linebreak() + caption(t, it.sum) }),
      if it.entry != none { link-to(it.link, bold(it.entry)) },
    )
  })
}
