#import "page.typ": *
#import "cover.typ": big-title
#import "marks.typ": ornament
#import "picture.typ": title-picture
#import "prose.typ": words

#let between(least, length, most) = calc.max(least, calc.min(length, most))
#let asked-height(t, size) = size.amount * (em: t.style.size, pt: 1pt, mm: 1mm, cm: 1cm, "in": 1in, "%": t.height / 100).at(size.unit)

#let title-page(t, chapter) = {
  let size = t.style.size
  let width = calc.min(t.width, 39 * size)
  let head = align(center, {
    if chapter.number != none { block(below: 1.2em, eyebrow(t, (t.say)("title.chapter", number: str(chapter.number)))) }
    {
      show heading: big-title(t, chapter.title, calc.clamp(t.width / (14 * size), 3, 5))
      heading(chapter.title.replace("\u{200b}", ""))
    }
    if chapter.author != none and "cover" not in t.job.parts {
      block(above: 1.1em, emph((t.say)("cover.by", author: words(chapter.author))))
    }
    block(above: 1.4em, ornament(t, width: 9em))
  })
  let story = pad(x: (t.width - width) / 2, {
    set text(size: if t.width > 44 * size { 1.15em } else { 1em })
    {
      set par(leading: 0.52em, spacing: 1.05em)
      (t.prose)(t, chapter.introduction)
    }
    block(above: 1.8em, width: 100%, inset: (y: 0.8em), stroke: (y: 0.5pt + t.style.ink), breakable: chapter.instructions.len() > 8, {
      block(below: 0.7em, sticky: true, eyebrow(t, (t.say)("title.begin")))
      (t.steps)(t, chapter.instructions)
    })
  })
  let it = chapter.picture
  let gap = 2 * size

  context {
    let free = t.height - measure(head, width: t.width).height - measure(story, width: t.width).height - 2 * gap - 1pt
    // Unless its height is given, the picture takes what the words leave.
    let picture = if it != none {
      let height = if it.size != none { between(12pt, asked-height(t, it.size), 0.8 * t.height) } else {
        between(0.25 * t.height, free, 0.6 * t.height)
      }
      title-picture(t, it, (width: if it.size == none { width } else { t.width }, height: height))
    }
    v(calc.max(0pt, free - measure(picture, width: t.width).height) * 0.3)
    for part in (head, picture, story).filter(it => it != none) { block(width: 100%, spacing: gap, part) }
  }
}
