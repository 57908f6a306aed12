/// <reference lib="dom" />

/** The element of the page that has an id. */
export function element<E extends HTMLElement = HTMLInputElement>(id: string): E {
  return document.getElementById(id) as E;
}

/** What a control holds. */
export function valueOf(id: string): string {
  return element(id).value;
}

/** A new element that holds some text, as text. */
export function holding<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  textContent: string,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent });
}
