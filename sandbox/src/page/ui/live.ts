import { type Child, el, nodesOf } from './dom.ts';

// Controls read the state and are updated in place, so a slider survives its own drag and keeps the focus.
const updates = new WeakMap<Element, () => void>();

/** Runs `update` now, and at each `refresh` for as long as the element is on the page. */
export function live<E extends Element>(element: E, update: (element: E) => void): E {
  const earlier = updates.get(element);
  updates.set(element, () => {
    earlier?.();
    update(element);
  });
  update(element);
  return element;
}

/** Updates parents before children, and nothing inside what is hidden. */
export function refresh(element: Element): void {
  updates.get(element)?.();
  if (element.hasAttribute('hidden')) return;
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) refresh(child);
}

/** Content that is built afresh whenever one of the keys changes. */
export function keyed(keys: () => unknown[], build: () => Child): HTMLElement {
  let last: unknown[] | undefined;
  return live(el('div', { class: 'contents' }), (element) => {
    const now = keys();
    if (last?.length === now.length && now.every((key, index) => key === last?.[index])) return;
    last = now;
    element.replaceChildren(...nodesOf(build()));
  });
}

/** Content that exists only while the condition holds. */
export function when(condition: () => unknown, build: () => Child): HTMLElement {
  return keyed(
    () => [Boolean(condition())],
    () => Boolean(condition()) && build(),
  );
}

export function shownIf<E extends HTMLElement>(condition: () => unknown, element: E): E {
  return live(element, () => element.toggleAttribute('hidden', !condition()));
}

export function enabledIf<E extends HTMLElement>(condition: () => unknown, element: E): E {
  return live(element, () => element.toggleAttribute('disabled', !condition()));
}

export function pressedIf<E extends HTMLElement>(condition: () => unknown, element: E): E {
  return live(element, () => element.setAttribute('aria-pressed', String(Boolean(condition()))));
}

export function dimmedIf<E extends HTMLElement>(condition: () => unknown, element: E): E {
  return live(element, () => element.classList.toggle('idle', Boolean(condition())));
}

export function liveText<E extends HTMLElement>(element: E, read: () => string): E {
  return live(element, () => {
    const text = read();
    if (element.textContent !== text) element.textContent = text;
  });
}
