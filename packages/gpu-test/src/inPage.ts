// These functions are sent to the browser as text, so each may use nothing outside its own body.
// Floats travel as base64, which keeps NaN and is far quicker than JSON.

export interface Job {
  source: string;
  /** Absent when the shader is only to be compiled. */
  calls?: { base64: string; slots: number; columns: number; rows: number };
}

interface PageState {
  contexts?: Record<string, WebGL2RenderingContext | null>;
  device?: GPUDevice;
}

export function runWebGl({ source, calls }: Job): string {
  const state = globalThis as PageState;
  const modern = source.startsWith('#version 300 es');
  const kind = modern ? 'webgl2' : 'webgl';
  state.contexts ??= {};
  state.contexts[kind] ??= document.createElement('canvas').getContext(kind) as WebGL2RenderingContext | null;
  const gl = state.contexts[kind];
  if (!gl) throw new Error(`This browser has no ${kind}`);
  for (const name of modern
    ? ['EXT_color_buffer_float']
    : ['OES_texture_float', 'WEBGL_color_buffer_float', 'OES_standard_derivatives']) {
    if (!gl.getExtension(name)) throw new Error(`${kind} lacks ${name}`);
  }

  const program = gl.createProgram();
  const vertex = `${modern ? '#version 300 es\nin' : 'attribute'} vec2 corner; void main() { gl_Position = vec4(corner, 0, 1); }`;
  for (const [type, text] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, source],
  ] as const) {
    const shader = gl.createShader(type) as WebGLShader;
    gl.shaderSource(shader, text);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(`${kind}: ${gl.getShaderInfoLog(shader)}`);
    gl.attachShader(program, shader);
  }
  if (!calls) return '';
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(`${kind}: ${gl.getProgramInfoLog(program)}`);

  const { slots, columns, rows } = calls;
  const input = new Float32Array(Uint8Array.from(atob(calls.base64), (letter) => letter.charCodeAt(0)).buffer);
  const textures = [null, input].map((data) => {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    const width = data ? columns * slots : columns;
    gl.texImage2D(gl.TEXTURE_2D, 0, modern ? gl.RGBA32F : gl.RGBA, width, rows, 0, gl.RGBA, gl.FLOAT, data);
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) {
      gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
    }
    for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
    return texture;
  });
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, textures[0], 0);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.useProgram(program);
  gl.uniform2f(gl.getUniformLocation(program, 'testSize'), columns * slots, rows);
  gl.viewport(0, 0, columns, rows);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const output = new Float32Array(columns * rows * 4);
  gl.readPixels(0, 0, columns, rows, gl.RGBA, gl.FLOAT, output);
  const error = gl.getError();
  if (error) throw new Error(`${kind}: error ${error}`);
  for (const texture of textures) gl.deleteTexture(texture);
  return btoa(Array.from(new Uint8Array(output.buffer), (byte) => String.fromCharCode(byte)).join(''));
}

export async function runWebGpu({ source, calls }: Job): Promise<string> {
  const state = globalThis as PageState;
  state.device ??= await (await navigator.gpu?.requestAdapter())?.requestDevice();
  const { device } = state;
  if (!device) throw new Error('This browser has no WebGPU');
  const module = device.createShaderModule({ code: source });
  const errors = (await module.getCompilationInfo()).messages.filter(({ type }) => type === 'error');
  if (errors.length) throw new Error(errors.map(({ lineNum, message }) => `webgpu:${lineNum}: ${message}`).join('\n'));
  if (!calls) return '';

  device.pushErrorScope('validation');
  const pipeline = device.createComputePipeline({ layout: 'auto', compute: { module } });
  const bytes = Uint8Array.from(atob(calls.base64), (letter) => letter.charCodeAt(0));
  const size = calls.columns * calls.rows * 16;
  const input = device.createBuffer({ size: bytes.length, usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST });
  const output = device.createBuffer({ size, usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC });
  const readable = device.createBuffer({ size, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
  device.queue.writeBuffer(input, 0, bytes);
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  const entries = [input, output].map((buffer, binding) => ({ binding, resource: { buffer } }));
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  pass.dispatchWorkgroups(calls.rows);
  pass.end();
  encoder.copyBufferToBuffer(output, 0, readable, 0, size);
  device.queue.submit([encoder.finish()]);
  const error = await device.popErrorScope();
  if (error) throw new Error(`webgpu: ${error.message}`);
  await readable.mapAsync(GPUMapMode.READ);
  const text = Array.from(new Uint8Array(readable.getMappedRange()), (byte) => String.fromCharCode(byte)).join('');
  for (const buffer of [input, output, readable]) buffer.destroy();
  return btoa(text);
}
