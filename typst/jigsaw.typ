// Fragments as jigsaws. The text is set in lines that are cut between words, so that a piece holds a few
// words from each of two lines, and a careless cut loses nothing.
#import "page.typ": *
#import "marks.typ": noise
#import "prose.typ": spans
#import "screen.typ": covered, landing

#let lines-per-piece = 2

// A word (a list of spans, and whether a space follows) with its width, in parts if it is too wide for a piece.
#let measured(t, word, room) = {
  let body = text(font: if word.step { t.fonts.sans } else { t.fonts.text }, spans(t, word.spans))
  let width = measure(body).width
  let letters = word.spans.map(span => span.text.clusters().map(letter => span + (text: letter))).flatten()
  if width <= room or letters.len() < 2 { return ((body: body, width: width, space: word.space),) }
  let middle = calc.quo(letters.len(), 2)
  measured(t, word + (spans: letters.slice(0, middle), space: false), room)
  measured(t, word + (spans: letters.slice(middle)), room)
}

// A paragraph as lines, each a list of what stands in one piece after another.
#let cut(t, words, room, across) = {
  let (cells, cell, used) = ((), none, 0pt)
  for word in words.map(word => measured(t, word, room)).flatten() {
    if cell != none and used + word.width > room {
      cells.push(cell)
      (cell, used) = (none, 0pt)
    }
    cell += word.body + if word.space [ ]
    used += word.width + if word.space { 0.3 * t.style.size } else { 0pt }
  }
  (..cells, cell).chunks(across)
}

#let picture-rows(it, size, across) = {
  let (width, height) = (across * size.width, size.height - size.label)
  let full = calc.min(width, 8 * height * it.width / it.height)
  let whole = image(it.path, width: full, height: full * it.height / it.width)
  range(calc.ceil(full * it.height / it.width / height - 0.02)).map(row => range(calc.ceil(full / size.width - 0.02)).map(column => {
    block(width: size.width, height: height, clip: true, place(dx: -column * size.width, dy: -row * height, whole))
  }))
}

// The rows of one fragment's jigsaw, each a list of the faces of its pieces.
#let rows-of(t, fragment, size, across) = {
  let text-rows(lines) = lines.chunks(lines-per-piece).map(band => range(calc.max(..band.map(array.len))).map(column => {
    for (i, line) in band.enumerate() {
      place(dx: size.pad, dy: (0.1 + 1.4 * i) * t.style.size, box(width: 2 * size.width, line.at(column, default: none)))
    }
  }))
  let (rows, lines) = ((), ())
  for part in fragment.jigsaw {
    if type(part) == array { lines += cut(t, part, size.width - 2 * size.pad, across) } else {
      rows += text-rows(lines) + picture-rows(part, size, across)
      lines = ()
    }
  }
  rows + text-rows(lines)
}

#let jigsaw(t, chapter) = {
  let em = t.style.size
  let across = calc.clamp(calc.floor(t.width / (11.5 * em)), 2, 6)
  let size = (width: t.width / across, height: 4.9 * em, label: 1.8 * em, pad: 0.5 * em)
  let fragments = chapter.fragments
  set text(hyphenate: false)
  context {
    let all = fragments.map(it => rows-of(t, it, size, across).enumerate().map(((row, faces)) => {
      faces.enumerate().map(((column, face)) => (name: it.id, place: numbering("1a", row + 1, column + 1), face: face, of: it))
    }).flatten())
    let counts = fragments.zip(all).map(((it, pieces)) => (t.say)("fragments.pieces", name: it.id, count: str(pieces.len())))
    for it in fragments { landing(it.anchor) }
    part-head(t, (t.say)("part.fragments"), (t.say)("fragments.jigsaw") + " " + counts.join(" "))

    let pieces = all.flatten()
    let shuffled = pieces.zip(noise(1, pieces.len())).sorted(key: pair => pair.last()).map(pair => pair.first())
    for (y, row) in shuffled.chunks(across).enumerate() {
      block(width: 100%, height: size.height, spacing: 0pt, breakable: false, for (x, piece) in row.enumerate() {
        let face = block(width: size.width, height: size.height, {
          place(dx: size.pad, dy: 0.45 * em, caption(t, piece.name + " " + piece.place))
          place(dy: size.label, covered(t, piece.of, block(width: size.width, height: size.height - size.label, piece.face)))
        })
        // Neighbours face opposite ways, so no two can be read together.
        place(dx: x * size.width, rotate(if calc.odd(x + y) { 180deg } else { 0deg }, face))
        // Each line runs the same way for both pieces that share it, so their dashes fall together.
        for (dx, dy, angle, length) in ((0pt, 0pt, 0deg, size.width), (0pt, size.height, 0deg, size.width), (0pt, 0pt, 90deg, size.height), (size.width, 0pt, 90deg, size.height)) {
          place(dx: x * size.width + dx, dy: dy, line(angle: angle, length: length, stroke: cut-stroke(t)))
        }
      })
    }
  }
}
