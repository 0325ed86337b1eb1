export type Child = Node | string | false | undefined | readonly Child[];
type Listener = (event: never) => void;
export type Attributes = Record<string, string | number | boolean | undefined | Listener>;

/** Strings become text nodes, so that nothing from a file is ever read as markup. */
export function nodesOf(child: Child): (Node | string)[] {
  if (Array.isArray(child)) return child.flatMap(nodesOf);
  return child ? [child as Node | string] : [];
}

function fill<E extends Element>(element: E, attributes: Attributes, children: Child): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value as EventListener);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...nodesOf(children));
  return element;
}

/** A function among the attributes, such as `onclick`, is a listener. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

let ids = 0;

export function uniqueId(): string {
  return `id${ids++}`;
}

export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches('textarea, input[type=text], input[type=number]');
}

/** Calls `move` from a press until its release, wherever the pointer goes. */
export function onDrag(element: HTMLElement, move: (event: PointerEvent) => void): void {
  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    move(event);
  });
  element.addEventListener('pointermove', (event) => {
    if (element.hasPointerCapture(event.pointerId)) move(event);
  });
}

const arrows: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** `x` is 1 for right, and `y` is 1 for up. */
export function onArrows(element: HTMLElement, step: (x: number, y: number, event: KeyboardEvent) => void): void {
  element.addEventListener('keydown', (event) => {
    if (!arrows[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    step(...arrows[event.key], event);
  });
}
