// What all pages share.

// The settings that a chapter is printed under.
#let base(t, lang, region, body) = {
  set text(
    font: t.fonts.text,
    size: t.style.size,
    fill: t.style.ink,
    lang: lang,
    region: region,
    // No installed font may stand in, or the bytes would depend on the machine.
    fallback: false,
    number-type: "lining",
    number-width: "tabular",
    top-edge: 0.72em,
    bottom-edge: -0.18em,
    costs: (hyphenation: 250%),
  )
  set par(leading: 0.42em, spacing: 0.85em)
  set block(spacing: 0.85em)
  show heading: it => block(above: 0pt, below: 0pt, sticky: true, it.body)
  show heading: set text(size: t.style.size, weight: "regular")
  body
}

#let sans(t, body, size: 0.9, ..rest) = text(font: t.fonts.sans, size: size * t.style.size, ..rest, body)
#let caption(t, body) = sans(t, fill: t.style.soft, body)
#let display(t, size, body) = text(font: t.fonts.display, size: size * t.style.size, weight: "bold", number-width: "proportional", body)
#let eyebrow(t, body) = sans(t, weight: "bold", tracking: 0.07em, features: ("c2sc", "smcp"), size: 1, body)

#let hairline(t) = 0.4pt + t.style.faint
#let cut-stroke(t) = (paint: t.style.soft, thickness: 0.5pt, dash: (4pt, 3pt))

// How many columns of text the page has room for.
#let column-count(t) = calc.max(1, calc.floor(t.width / (23 * t.style.size)))

#let footer(t, title) = block(height: 1em, clip: false, caption(t, {
  // A long title would run into the page number.
  let room = int(t.width / (0.62 * t.style.size))
  let letters = title.replace("\u{200b}", "").clusters()
  if letters.len() > room { letters.slice(0, room).join() + "…" } else { letters.join() }
  h(1fr)
  context text(weight: "bold", str(here().page()))
}))

#let double-rule(t) = block(above: 0.5em, below: 0pt, width: 100%, height: 2.6pt, stroke: (top: 1.2pt + t.style.ink, bottom: 0.4pt + t.style.ink))

// The head of a part, with a line on how to use it.
#let part-head(t, title, help) = block(width: 100%, below: 1.4em, sticky: true, {
  heading(display(t, 2.3, title))
  double-rule(t)
  if help != none { block(above: 0.7em, caption(t, help)) }
})

// A line to cut along, with scissors.
#let cut-line(t) = block(width: 100%, height: 0pt, spacing: 0pt, {
  place(line(start: (1.6em, 0pt), end: (100%, 0pt), stroke: cut-stroke(t)))
  place(horizon, pdf.artifact(text(font: "Sumwhere Symbols", size: 1.2em, fill: t.style.soft, "✂")))
})
