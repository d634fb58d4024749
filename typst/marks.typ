// Small drawings. They are drawn, not typed, so that they need no font and stay out of copied text.

#let pen(t, thickness: 0.075em) = (paint: t.style.ink, thickness: thickness, cap: "round", join: "round")

// Lines through points on a grid of ten by ten, which is `size` wide.
#let drawing(size, stroke, ..paths) = curve(stroke: stroke, ..paths.pos().map(path => {
  path.chunks(2).enumerate().map(((i, (x, y))) => (if i == 0 { curve.move } else { curve.line })((x * size / 10, y * size / 10)))
}).flatten())

#let frame = (1, 1, 9, 1, 9, 9, 1, 9, 1, 1)
#let pip(x, y) = (x - 0.2, y - 0.2, x + 0.2, y - 0.2, x + 0.2, y + 0.2, x - 0.2, y + 0.2, x - 0.2, y - 0.2)
#let step-paths = (
  write: ((0.8, 9.2, 1.6, 6.2, 7, 0.8, 9.2, 3, 3.8, 8.4, 0.8, 9.2), (5.6, 2.2, 7.8, 4.4)),
  cross: ((1.6, 1.6, 8.4, 8.4), (8.4, 1.6, 1.6, 8.4)),
  change: ((1, 3, 9, 3), (6.8, 0.8, 9, 3, 6.8, 5), (9, 7, 1, 7), (3.2, 5, 1, 7, 3.2, 9.2)),
  go: ((0.4, 3.4, 5, 3.4, 5, 0.8, 9.6, 5, 5, 9.2, 5, 6.6, 0.4, 6.6, 0.4, 3.4),),
  read: ((0.6, 5, 9.2, 5), (5.8, 1.6, 9.2, 5, 5.8, 8.4)),
  "if": ((5, 0.8, 9.2, 5, 5, 9.2, 0.8, 5, 5, 0.8),),
  tick: ((1, 5.6, 3.8, 8.4, 9.2, 1.6),),
  roll: (frame, pip(3.2, 3.2), pip(5, 5), pip(6.8, 6.8)),
  choose: ((5, 9.4, 5, 5.6, 1.2, 1.2), (5, 5.6, 8.8, 1.2), (1.2, 4, 1.2, 1.2, 4, 1.2), (6, 1.2, 8.8, 1.2, 8.8, 4)),
  option: ((3.4, 2, 7, 5, 3.4, 8, 3.4, 2),),
)

// The mark before a step of that kind.
#let step-mark(t, kind) = drawing(0.82em, pen(t), ..step-paths.at(kind, default: step-paths.read))

#let plus(t, size) = box(width: size, height: size, drawing(size, pen(t, thickness: size / 7), (5, 0, 5, 10), (0, 5, 10, 5)))

// A rule that is broken by three plus signs.
#let ornament(t, width: 14em) = {
  let rule = line(length: 100%, stroke: 0.5pt + t.style.ink)
  block(width: width, grid(
    columns: (1fr, auto, auto, auto, 1fr),
    column-gutter: 0.6em,
    align: horizon,
    rule, plus(t, 0.42em), plus(t, 0.8em), plus(t, 0.42em), rule,
  ))
}

// Numbers from 0 up to 1 that look random, and are the same in every build.
#let noise(seed, count) = {
  let state = seed * 7919 + 104729
  for _ in range(count) {
    state = calc.rem(state * 48271, 2147483647)
    (state / 2147483647,)
  }
}
