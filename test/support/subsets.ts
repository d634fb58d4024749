/** Every way to pick from one to `most` of these, in their order. */
export const subsets = (items, most) =>
  items.flatMap((item, i) => [
    [item],
    ...(most > 1 ? subsets(items.slice(i + 1), most - 1).map((rest) => [item, ...rest]) : []),
  ]);
