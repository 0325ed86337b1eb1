export const textAttributes = [
  'src',
  'alt',
  'poster',
  'loading',
  'look',
  'light',
  'camera-orbit',
  'camera-target',
  'field-of-view',
  'orientation',
  'rotation-per-second',
  'shadow-intensity',
  'animation-name',
  'animation-src',
];

export const switchAttributes = ['camera-controls', 'disable-zoom', 'disable-pan', 'auto-rotate', 'autoplay'];

const propertyOf = (attribute: string): string => attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** Gives each attribute a property of the same name in camel case. */
export function reflectAttributes(prototype: HTMLElement): void {
  for (const name of [...textAttributes, ...switchAttributes]) {
    const isSwitch = switchAttributes.includes(name);
    Object.defineProperty(prototype, propertyOf(name), {
      configurable: true,
      get(this: HTMLElement) {
        return isSwitch ? this.hasAttribute(name) : this.getAttribute(name);
      },
      set(this: HTMLElement, value: unknown) {
        if (isSwitch) this.toggleAttribute(name, Boolean(value));
        else if (value === null || value === undefined) this.removeAttribute(name);
        else this.setAttribute(name, name === 'look' && typeof value === 'object' ? JSON.stringify(value) : `${value}`);
      },
    });
  }
}

/** A property that was set before the element was defined would hide its accessor. */
export function adoptEarlyProperties(element: HTMLElement): void {
  for (const name of [...textAttributes, ...switchAttributes, 'current-time', 'time-scale'].map(propertyOf)) {
    if (!Object.hasOwn(element, name)) continue;
    const value = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
