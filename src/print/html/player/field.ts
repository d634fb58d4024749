import { button, el } from '../dom.js';

/** Not a form, which a frame that is not allowed forms would refuse to submit. */
export function field(
  label: string,
  action: string,
  digits: boolean,
  submit: (text: string) => void,
): HTMLElement {
  const input = el('input', {
    inputmode: digits ? 'numeric' : 'text',
    maxlength: digits ? 15 : 80,
    autocomplete: 'off',
    enterkeyhint: 'go',
    'data-focus': `field ${label}`,
    onkeydown: (event: KeyboardEvent) => {
      if (event.key !== 'Enter' || event.isComposing) return;
      // Or the same press would go on to the button that gets the focus next.
      event.preventDefault();
      submit(input.value);
    },
  });
  return el(
    'div',
    { class: `field${digits ? ' digits' : ''}` },
    el('label', {}, el('span', {}, label), input),
    button({ class: 'solid', 'data-focus': `submit ${label}`, onclick: () => submit(input.value) }, action),
  );
}
