// The title picture, with its scratches, border and edge. Its colours were changed before it got here.
#import "marks.typ": noise

// A ragged line just inside a rectangle. `depth` is how far in it may wander.
#let ragged(width, height, depth, seed, inset: 0pt) = {
  let corners = ((0pt, 0pt), (width, 0pt), (width, height), (0pt, height), (0pt, 0pt))
  let inward = ((0, 1), (-1, 0), (0, -1), (1, 0))
  for side in range(4) {
    let ((x0, y0), (x1, y1)) = corners.slice(side, side + 2)
    let count = calc.max(8, int(calc.abs(x1 - x0 + y1 - y0) / 2pt))
    let (fine, coarse) = (noise(seed + side, count), noise(seed + 10 + side, count))
    let swell(i, span) = {
      let (at, part) = (calc.quo(i, span), calc.rem(i, span) / span)
      coarse.at(at) * (1 - part) + coarse.at(at + 1) * part
    }
    for i in range(count) {
      let offset = inset + depth * (0.55 * swell(i, 17) + 0.3 * swell(i, 5) + 0.15 * fine.at(i))
      let (dx, dy) = inward.at(side)
      let keep = inset + depth / 2
      let x = x0 + (x1 - x0) * i / count
      let y = y0 + (y1 - y0) * i / count
      let along = if dx == 0 { calc.min(x, width - x) } else { calc.min(y, height - y) }
      if along >= keep { ((x + dx * offset, y + dy * offset),) }
    }
  }
}

#let outline-of(points) = (curve.move(points.first()), ..points.slice(1).map(curve.line), curve.close(mode: "straight"))

// Paints everything between a rectangle's edge and a line inside it.
#let rim(width, height, points, fill, bleed: 0pt) = {
  let (left, right, top, bottom) = (-bleed, width + bleed, -bleed, height + bleed)
  let outer = ((left, top), (right, top), (right, bottom), (left, bottom))
  place(curve(fill: fill, fill-rule: "even-odd", ..outline-of(outer), ..outline-of(points)))
}

#let edge(kind, width, height) = {
  let depth = calc.min(width, height) * 0.05
  if kind == "burned-edge" {
    for i in range(10) {
      let scorch = ragged(width, height, 1.3 * depth, 5, inset: depth * (1.2 - 0.115 * i))
      rim(width, height, scorch, rgb(70 - 6 * i, 38 - 3 * i, 12, 10% + 4% * i))
    }
    rim(width, height, ragged(width, height, 1.3 * depth, 5), white, bleed: 1pt)
  } else {
    rim(width, height, ragged(width, height, depth, 2, inset: depth * 0.2), rgb(255, 255, 255, 55%))
    rim(width, height, ragged(width, height, depth, 2), white, bleed: 1pt)
  }
}

#let scratches(width, height) = for (x, y, lean, reach, weight) in noise(3, 5 * 46).chunks(5) {
  let to = (calc.clamp(x + (lean - 0.5) * 0.22, 0, 1), calc.min(1, y * 0.9 + 0.03 + reach * reach * 0.5))
  place(line(start: (x * width, y * 0.9 * height), end: (to.first() * width, to.last() * height), stroke: (0.15pt + weight * 0.5pt) + rgb(255, 255, 255, 35% + reach * 40%)))
}

#let title-picture(t, it, room) = {
  let border = if "border" in it.styles { 5pt } else { 0pt }
  let height = calc.min(room.height - 2 * border, (room.width - 2 * border) * it.height / it.width)
  let width = height * it.width / it.height
  let body = block(width: width, height: height, {
    image(it.path, alt: it.alt, width: width, height: height, fit: "stretch")
    place(top + left, {
      if "scratches" in it.styles { scratches(width, height) }
      if it.edge != none and calc.min(width, height) > 20pt { edge(it.edge, width, height) }
    })
  })
  align(center, if border == 0pt { body } else { block(stroke: 1.4pt + t.style.ink, inset: border, body) })
}
