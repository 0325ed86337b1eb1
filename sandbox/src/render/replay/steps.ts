import type { Call } from './record.ts';

/** A call that draws, clears or uploads, with all that it depends on. */
export interface Step {
  action: Call;
  /** Keyed by the piece of state that each sets. */
  settings: Map<unknown, Call>;
  /** For a draw: its uniforms, the texture of each sampler, and the calls that bind its buffers. */
  uniforms: Call[];
  samplers: [location: WebGLUniformLocation, texture: WebGLTexture][];
  vertexInputs: Call[];
  /** For an upload: the texture that it writes. */
  target?: WebGLTexture;
}

/** Each of these sets one piece of state from all its arguments. Clearing depends on the first list alone. */
const clearSetters = [
  'bindFramebuffer',
  'clearColor',
  'clearDepth',
  'clearStencil',
  'colorMask',
  'depthMask',
  'scissor',
  'stencilMask',
];
const setters = [
  ...clearSetters,
  'blendColor',
  'blendEquationSeparate',
  'blendFuncSeparate',
  'cullFace',
  'depthFunc',
  'depthRange',
  'frontFace',
  'lineWidth',
  'polygonOffset',
  'sampleCoverage',
  'stencilFunc',
  'useProgram',
  'viewport',
];

/** State that has no effect while a capability is off. */
function capabilities(gl: WebGLRenderingContext): Record<string, number> {
  return {
    blendFuncSeparate: gl.BLEND,
    cullFace: gl.CULL_FACE,
    scissor: gl.SCISSOR_TEST,
    stencilFunc: gl.STENCIL_TEST,
    stencilOpSeparate: gl.STENCIL_TEST,
  };
}

/** Follows the state through a frame's calls, which must begin by setting all of it. */
export function stepsOf(gl: WebGLRenderingContext, calls: readonly Call[]): Step[] {
  const steps: Step[] = [];
  const capabilityOf = capabilities(gl);
  const forClearing: unknown[] = [...clearSetters, gl.SCISSOR_TEST, gl.DITHER];
  const state = new Map<unknown, Call>();
  const unpacking = new Map<unknown, Call>();
  const buffers = new Map<unknown, Call>();
  const pointers: Call[][] = [];
  const enabled: boolean[] = [];
  const textures: WebGLTexture[] = [];
  // The pose pass has no indices, and with the next pass's it can share that one's vertex array.
  const firstElements = calls.find(([name, target]) => name === 'bindBuffer' && target === gl.ELEMENT_ARRAY_BUFFER);
  let unit = 0;
  let uniforms: Call[] = [];

  const inEffect = (): Map<unknown, Call> =>
    new Map([...state].filter(([, [name]]) => state.get(capabilityOf[name])?.[0] !== 'disable'));
  const add = (action: Call, settings: Map<unknown, Call>, rest?: Partial<Step>): void =>
    void steps.push({ action, settings, uniforms: [], samplers: [], vertexInputs: [], ...rest });
  const addDraw = (action: Call): void => {
    const isSampler = ([name]: Call): boolean => name === 'uniform1i';
    const elements = buffers.get(gl.ELEMENT_ARRAY_BUFFER) ?? firstElements;
    add(action, inEffect(), {
      uniforms: uniforms.filter((call) => !isSampler(call)),
      samplers: uniforms.filter(isSampler).map(([, location, from]) => [location as object, textures[from as number]]),
      vertexInputs: [...pointers.filter((_, index) => enabled[index]).flat(), ...(elements ? [elements] : [])],
    });
    // regl sends all of a draw's uniforms every time.
    uniforms = [];
  };

  for (const call of calls) {
    const [name, first, second] = call as [string, number, unknown];
    if (setters.includes(name)) state.set(name, call);
    else if (name === 'enable' || name === 'disable' || name === 'stencilOpSeparate') state.set(first, call);
    else if (name === 'pixelStorei') unpacking.set(first, call);
    else if (name.startsWith('uniform')) uniforms.push(call);
    else if (name === 'activeTexture') unit = first - gl.TEXTURE0;
    else if (name === 'bindTexture') textures[unit] = second as WebGLTexture;
    else if (name === 'bindBuffer') buffers.set(first, call);
    else if (name === 'vertexAttribPointer')
      pointers[first] = [buffers.get(gl.ARRAY_BUFFER) as Call, call, ['enableVertexAttribArray', first]];
    else if (name.endsWith('ableVertexAttribArray')) enabled[first] = name.startsWith('enable');
    else if (name === 'drawElements' || name === 'drawArrays') addDraw(call);
    else if (name === 'clear') add(call, new Map([...inEffect()].filter(([piece]) => forClearing.includes(piece))));
    else if (name === 'texSubImage2D') add(call, new Map(unpacking), { target: textures[unit] });
    else if (name === 'copyTexSubImage2D') add(call, inEffect(), { target: textures[unit] });
    // regl gives a value to each attribute that it leaves disabled, which no shader of ours reads.
    else if (name !== 'vertexAttrib4f') throw new Error(`A frame that calls ${name} cannot be replayed`);
  }
  return steps;
}
