// Everything reaches the page as text or as numbers in attributes. Nothing is ever parsed as markup.

export function byId<T extends Element = HTMLElement>(id: string): T {
  const found = document.querySelector<T>(`#${id}`);
  if (!found) throw new Error(`The page has no #${id}`);
  return found;
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function setAttributes(id: string, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) byId(id).setAttribute(name, String(value));
}

/** Fills a fieldset with radio buttons. */
export function addChoices<T extends string>(id: string, values: T[], chosen: T, onChoose: (value: T) => void): void {
  for (const value of values) {
    const onchange = (): void => onChoose(value);
    const input = make('input', { type: 'radio', name: id, value, checked: value === chosen, onchange });
    byId(id).append(make('label', { className: 'choice' }, input, value));
  }
}

export function keysOf<T extends string>(record: Record<T, unknown>): T[] {
  return Object.keys(record) as T[];
}

export function makeSvg(tag: string, attributes: Record<string, string> = {}): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** Marks one of a fieldset's radio buttons. */
export function showChoice(id: string, value: string): void {
  for (const input of byId(id).querySelectorAll('input')) input.checked = input.value === value;
}
