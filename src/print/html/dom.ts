// Builds elements. A string is only ever made a text node or an attribute's value, so no text can become HTML.

export type Child = Node | string | null | false | undefined | readonly Child[];

/** `onclick` and the like are listeners. An attribute that is false or undefined is left out. */
type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => unknown)>;

function nodesOf(child: Child): (Node | string)[] {
  if (Array.isArray(child)) return child.flatMap(nodesOf);
  return child ? [child as Node | string] : [];
}

function dress<Made extends Element>(element: Made, attributes: Attributes, children: Child): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value as EventListener);
    else if (value !== false && value !== undefined)
      element.setAttribute(name, value === true ? '' : String(value));
  }
  for (const node of nodesOf(children)) element.append(node);
  return element;
}

export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return dress(document.createElement(tag), attributes, children);
}

export function button(attributes: Attributes, ...children: Child[]): HTMLButtonElement {
  return el('button', { type: 'button', ...attributes }, children);
}

/** Lines on a grid of ten by ten, as an SVG path. It is there only to be seen. */
export function drawing(path: string): SVGElement {
  const make = (tag: string): SVGElement => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const attributes = { class: 'mark', viewBox: '0 0 10 10', 'aria-hidden': 'true' };
  return dress(make('svg'), attributes, dress(make('path'), { d: path }, null));
}

export function fillWith(element: Element, ...children: Child[]): void {
  element.replaceChildren();
  dress(element, {}, children);
}
