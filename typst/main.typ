// Puts the book together from the pieces of a theme. See docs/themes.md.
#import "theme.typ" as default
#import "page.typ": base, footer

#let book = json("book.json")
#let job = book.job
#let chosen = if job.theme == none { (:) } else {
  import job.theme as theme
  dictionary(theme)
}
#let style = default.style + (if job.width > 750 { (size: 12pt, margin: (x: 17mm, y: 20mm)) }) + chosen.at("style", default: (:))
#let pieces = dictionary(default).pairs().map(((name, piece)) => (name, chosen.at(name, default: piece)))
#let margin = if job.width < 450 { style.narrow-margin } else { style.margin }

// What every piece is handed. Typst hashes the arguments of each call, so this holds nothing large:
// the messages stay inside `say`, whose hash is kept.
#let kit(chapter) = {
  let messages = chapter.messages
  let say(key, ..values) = for (i, part) in messages.at(key).split("{").enumerate() {
    let (name, ..rest) = part.split("}")
    if i == 0 { part } else if name in values.named() [#values.at(name)#rest.join("}")] else { "{" + part }
  }
  let own = chapter.fonts
  let family(first) = (first, own.all, "Sumwhere Text", "Sumwhere Sans", "Sumwhere Symbols").flatten().dedup()
  pieces.to-dict() + (
    style: style,
    job: job,
    say: say,
    width: job.width * 1pt - 2 * margin.x,
    height: job.height * 1pt - 2 * margin.y,
    // A game's own fonts come first for its story. Figures and steps keep theirs where they can.
    fonts: (
      text: family((own.text, style.text-font)),
      bold: family((own.bold, style.text-font)),
      italic: family((own.italic, style.text-font)),
      sans: family(style.sans-font),
      display: family((own.bold, style.display-font)),
    ),
  )
}

#set document(title: book.title, author: if book.author == none { () } else { book.author }, date: none)
#set page(width: job.width * 1pt, height: job.height * 1pt, margin: margin)
#set text(lang: book.chapters.first().lang, region: book.chapters.first().region)

#let several = book.chapters.len() > 1
#let chapters = book.chapters.map(it => it + (several: several))
#let printed(part) = part in job.parts

#for (index, chapter) in chapters.enumerate() {
  let t = kit(chapter)
  let title = if several { chapter.title } else { book.heading }
  show: base.with(t, chapter.lang, chapter.region)

  if index == 0 and printed("cover") { (t.cover)(t, book) }

  set page(footer: footer(t, title))
  if printed("title") {
    pagebreak(weak: true)
    (t.title-page)(t, chapter + (title: title, number: if several { index + 1 }))
  }
  // In the bookmarks, each chapter's parts hang under its title page.
  set heading(offset: if several and printed("title") { 1 } else { 0 })
  for (part, piece, wanted) in (
    ("lookup", t.lookup, true),
    ("sheets", t.sheets, true),
    ("ledger", t.ledger, chapter.entries != ()),
    ("fragments", t.at((included: "fragments", separate: "slips", jigsaw: "jigsaw").at(job.fragment)), chapter.fragments != ()),
  ) {
    if printed(part) and wanted {
      pagebreak(weak: true)
      piece(t, chapter)
    }
  }
}

// All answers come last, so that nobody leafs through them on the way to the next chapter.
#for chapter in chapters.filter(it => printed("solution") and it.solution != none) {
  let t = kit(chapter)
  show: base.with(t, chapter.lang, chapter.region)
  set page(footer: footer(t, if several { chapter.title } else { book.heading }))
  pagebreak(weak: true)
  (t.solution)(t, chapter)
}
