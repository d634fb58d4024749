#let style = (
  // Of the story. Everything else is in proportion, and nothing is smaller than nine tenths of it.
  size: 10pt,
  text-font: "Sumwhere Text",
  sans-font: "Sumwhere Sans",
  display-font: "Sumwhere Display",
  ink: black,
  // For captions.
  soft: luma(80),
  // For the lines and boxes that are written on.
  faint: luma(150),
  margin: (x: 14mm, y: 16mm),
  // On A5 and smaller.
  narrow-margin: (x: 11mm, y: 16mm),
)
