// What the PDF does on a screen. Fields and covers are left as links to "sumwhere:…", which the build turns
// into widgets: a link knows its place on the page without any costly introspection.

// Form fields, each a `field`, measured from where this is placed. They repeat `times` times, `step` apart.
#let fields(t, cells, times: 1, step: 0pt) = if t.job.fillable and cells != () and times > 0 {
  let marker = json.encode((fields: cells, times: times, step: step.pt()), pretty: false)
  place(top + left, link("sumwhere:" + marker, block(width: 1pt, height: 1pt)))
}

// `kind` is "tick", "text", "number" or "lines". `name` is what a screen reader says.
#let field(kind, name, x, y, width, height) = (
  kind,
  if type(name) == str { name } else { "" },
  ..(x, y, width, height).map(length => calc.round(length.pt(), digits: 1)),
)

// With --hidden-ledger, hides `body` on screen until it is clicked.
#let covered(t, entry, body) = if t.job.hiddenLedger {
  link("sumwhere:" + json.encode((cover: entry.reveal, group: entry.anchor), pretty: false), block(width: 100%, body))
} else { body }

// Links `body` to an entry's anchor, if there is one in this file.
#let link-to(t, anchor, body) = if anchor == none { body } else if t.job.custom {
  // Another theme's ledger may set no anchors.
  context if query(label(anchor)).len() == 1 { link(label(anchor), body) } else { body }
} else { link(label(anchor), body) }
