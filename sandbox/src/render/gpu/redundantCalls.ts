/** A location belongs to one program, and a program keeps its uniforms, so the last value sent can live with it. */
type Location = (WebGLUniformLocation & { sent?: Float64Array }) | null;

function sentTo(location: NonNullable<Location>, size: number): Float64Array {
  location.sent ??= new Float64Array(size).fill(Number.NaN);
  return location.sent;
}

function changes(location: Location, x: number, y: number, z: number, w: number): boolean {
  if (!location) return false;
  const sent = sentTo(location, 4);
  if (sent[0] === x && sent[1] === y && sent[2] === z && sent[3] === w) return false;
  sent[0] = x;
  sent[1] = y;
  sent[2] = z;
  sent[3] = w;
  return true;
}

function changesList(location: Location, values: Float32List): boolean {
  if (!location) return false;
  const sent = sentTo(location, values.length);
  let changed = false;
  for (let index = 0; index < values.length; index++) {
    changed ||= sent[index] !== values[index];
    sent[index] = values[index];
  }
  return changed;
}

function skipRedundantUniforms(gl: WebGLRenderingContext): void {
  const real = WebGLRenderingContext.prototype;
  gl.uniform1i = (location, x): void => {
    if (changes(location, x, 0, 0, 0)) real.uniform1i.call(gl, location, x);
  };
  gl.uniform1f = (location, x): void => {
    if (changes(location, x, 0, 0, 0)) real.uniform1f.call(gl, location, x);
  };
  gl.uniform2f = (location, x, y): void => {
    if (changes(location, x, y, 0, 0)) real.uniform2f.call(gl, location, x, y);
  };
  gl.uniform3f = (location, x, y, z): void => {
    if (changes(location, x, y, z, 0)) real.uniform3f.call(gl, location, x, y, z);
  };
  gl.uniform4f = (location, x, y, z, w): void => {
    if (changes(location, x, y, z, w)) real.uniform4f.call(gl, location, x, y, z, w);
  };
  gl.uniformMatrix3fv = (location, transpose, values: Float32List): void => {
    if (changesList(location, values)) real.uniformMatrix3fv.call(gl, location, transpose, values);
  };
  gl.uniformMatrix4fv = (location, transpose, values: Float32List): void => {
    if (changesList(location, values)) real.uniformMatrix4fv.call(gl, location, transpose, values);
  };
}

function skipRedundantState(gl: WebGLRenderingContext): void {
  const real = WebGLRenderingContext.prototype;
  // Each of these sets one piece of state from all its arguments.
  for (const name of [
    'useProgram',
    'cullFace',
    'frontFace',
    'depthFunc',
    'depthMask',
    'stencilMask',
    'stencilFunc',
    'blendFuncSeparate',
  ] as const) {
    const send = real[name] as (...values: unknown[]) => void;
    const last: unknown[] = [];
    gl[name] = (a: unknown, b?: unknown, c?: unknown, d?: unknown): void => {
      if (a === last[0] && b === last[1] && c === last[2] && d === last[3]) return;
      last[0] = a;
      last[1] = b;
      last[2] = c;
      last[3] = d;
      send.call(gl, a, b, c, d);
    };
  }
  // Each of these sets the piece that its first argument names.
  const current = new Map<number, unknown>();
  const differs = (key: number, value: unknown): boolean =>
    current.get(key) !== value && Boolean(current.set(key, value));
  gl.enable = (capability): void => {
    if (differs(capability, true)) real.enable.call(gl, capability);
  };
  gl.disable = (capability): void => {
    if (differs(capability, false)) real.disable.call(gl, capability);
  };
  gl.bindBuffer = (target, buffer): void => {
    if (differs(target, buffer)) real.bindBuffer.call(gl, target, buffer);
  };
}

/** regl sends every uniform and most state on every draw. This makes the context drop what it already has. */
export function skipRedundantCalls(gl: WebGLRenderingContext): void {
  skipRedundantUniforms(gl);
  skipRedundantState(gl);
}
