/** A WebGL method's name, and its arguments. */
export type Call = readonly [name: string, ...values: unknown[]];

/** A debugger such as Spector.js gives the context methods of its own. `recordCalls` cannot hear those. */
export function isWrapped(gl: WebGLRenderingContext): boolean {
  return Object.hasOwn(gl, 'drawElements');
}

/** The calls that `work` makes on a context. None of them is carried out. */
export function recordCalls(gl: WebGLRenderingContext, work: () => void): Call[] {
  const calls: Call[] = [];
  const real = Object.getPrototypeOf(gl);
  const listener = new Proxy(real, {
    get(_, name: string): unknown {
      const member = Reflect.get(real, name, gl);
      return typeof member === 'function' ? (...values: unknown[]) => void calls.push([name, ...values]) : member;
    },
  });
  Object.setPrototypeOf(gl, listener);
  try {
    work();
  } finally {
    Object.setPrototypeOf(gl, real);
  }
  return calls;
}
