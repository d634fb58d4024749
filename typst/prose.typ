#import "screen.typ": link-to

// Text from the book, in which a zero-width space marks where an overlong word may break.
#let words(string) = if "\u{200b}" in string { string.split("\u{200b}").map(text).join(h(0.01pt)) } else { string }

// Keeps `body` on one line. A box stands on its bottom edge, which must then be the baseline.
#let unbroken(body) = box(text(bottom-edge: "baseline", body))

// Like the box that a number is copied to, so that it cannot run into a name that ends in a figure.
#let framed(t, body) = {
  let frame = highlight.with(fill: none, stroke: 0.4pt + t.style.soft, radius: 0.2em, extent: 0.22em, top-edge: 0.85em, bottom-edge: -0.17em)
  h(0.25em) + frame(body) + h(0.25em)
}

#let styled(t, span) = {
  let body = if "\u{200b}" in span.text { words(span.text) } else { span.text }
  if "italic" in span or "note" in span { body = emph(text(font: t.fonts.italic, body)) }
  if "note" in span { body = underline(offset: 0.2em, stroke: 0.5pt, evade: false, body) }
  if "bold" in span { body = strong(text(font: t.fonts.bold, body)) } else if "role" in span or "ref" in span { body = text(weight: "bold", body) }
  if span.at("role", default: none) == "number" { body = framed(t, body) }
  if "ref" in span { unbroken(link-to(span.link, body)) } else { body }
}

// Runs of styled text.
#let spans(t, runs) = for span in runs {
  if span.len() > 1 { styled(t, span) } else if "\u{200b}" in span.text { words(span.text) } else { span.text }
}

// A picture as large as it fits, but not so large that it looks coarse.
#let picture(t, it, height: 24em) = layout(room => {
  let tallest = calc.min(height.to-absolute(), 0.6 * t.height)
  let width = calc.min(room.width, it.width * 0.75pt, tallest * it.width / it.height)
  align(center, image(it.path, alt: it.alt, width: width))
})

#let raw-markup(t, it) = block(width: 100%, {
  set heading(outlined: false, bookmarked: false)
  show heading: set text(weight: "bold", size: 1.15em)
  show heading: it => block(above: 1em, below: 0.7em, sticky: true, it.body)
  show raw: set text(font: ("Sumwhere Mono", ..t.fonts.text), size: 1.125em)
  show math.equation: set text(font: ("Sumwhere Math", ..t.fonts.text))
  set text(fallback: true)
  include it.path
})

#let divided(body) = {
  set text(hyphenate: true)
  set par(linebreaks: "optimized")
  body
}

#let prose(t, blocks) = {
  for it in blocks {
    if it.type == "paragraph" {
      let body = spans(t, it.spans)
      if "speaker" in it { body = text(font: t.fonts.sans, weight: "bold", words(it.speaker) + ": ") + body }
      if it.hyphenate { divided(par(body)) } else { par(body) }
    } else if it.type == "list" {
      divided(list(marker: "–", ..it.items.map(item => spans(t, item))))
    } else if it.type == "picture" {
      picture(t, it)
    } else {
      divided(raw-markup(t, it))
    }
  }
}
