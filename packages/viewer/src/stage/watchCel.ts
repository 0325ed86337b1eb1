import type { Cel } from '@celkit/three';

/** The same `cel`, which calls `onChange` after whatever may have changed the picture. */
export function watchCel(cel: Cel, onChange: () => void): Cel {
  return new Proxy(cel, {
    get(_, key) {
      const value = Reflect.get(cel, key);
      if (typeof value !== 'function') return value;
      return (...parameters: unknown[]): unknown => {
        const result = value.apply(cel, parameters);
        onChange();
        return result instanceof Promise ? result.finally(onChange) : result;
      };
    },
    set(_, key, value) {
      onChange();
      return Reflect.set(cel, key, value);
    },
  });
}
