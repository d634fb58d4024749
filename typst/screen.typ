// What the PDF does on a screen. Fields, covers and references are left as links to "sumwhere:…", which the
// build finishes: a link knows its place on the page without introspection, which would cost a whole pass.

#let scheme = "sumwhere:"
#let marker(data) = scheme + json.encode(data, pretty: false)
#let dot = block(width: 1pt, height: 1pt)

// Form fields, each a `field`, measured from where this is placed. They repeat `times` times, `step` apart.
#let fields(t, cells, times: 1, step: 0pt) = if t.job.fillable and cells != () and times > 0 {
  place(top + left, link(marker((fields: cells, times: times, step: step.pt())), dot))
}

// `kind` is "tick", "text", "number" or "lines". `name` is what a screen reader says.
#let field(kind, name, x, y, width, height) = (
  kind,
  if type(name) == str { name } else { "" },
  ..(x, y, width, height).map(length => calc.round(length.pt(), digits: 1)),
)

// With --hidden-ledger, hides `body` on screen until it is clicked.
#let covered(t, entry, body) = if t.job.hiddenLedger {
  link(marker((cover: entry.reveal, group: entry.anchor)), block(width: 100%, body))
} else { body }

// These two run for every entry and reference, so they spell `marker` out: Typst hashes the arguments of each call.

// Links `body` to an anchor, unless that is none.
#let link-to(anchor, body) = if anchor == none { body } else { link(scheme + json.encode((to: anchor), pretty: false), body) }

// Where the links to `anchor` lead.
#let landing(anchor) = place(pdf.artifact(link(scheme + json.encode((at: anchor), pretty: false), dot)))
