#let style = (size: 16pt, soft: black, faint: luma(90), margin: (x: 15mm, y: 21mm), narrow-margin: (x: 10mm, y: 19mm))
