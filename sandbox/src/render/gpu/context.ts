import type { Regl } from 'regl';
import createRegl from 'regl/dist/regl.unchecked.js';
import { attributeLocations } from '../shader/inputs.ts';

const required = [
  'OES_element_index_uint',
  'OES_standard_derivatives',
  'OES_texture_float',
  'WEBGL_color_buffer_float',
  'WEBGL_depth_texture',
];

/** Without these, bloom uses 8 bits and may band. */
export const halfFloatExtensions = [
  'OES_texture_half_float',
  'OES_texture_half_float_linear',
  'EXT_color_buffer_half_float',
];

/** Buffers then stay bound from one program to the next. regl's own option would link a program for each command. */
function fixAttributeLocations(gl: WebGLRenderingContext): void {
  gl.createProgram = (): WebGLProgram => {
    const program = WebGLRenderingContext.prototype.createProgram.call(gl);
    for (const [location, names] of attributeLocations.entries()) {
      for (const name of names) gl.bindAttribLocation(program, location, name);
    }
    return program;
  };
}

/** Throws an error that says what is missing. */
export function createContext(canvas: HTMLCanvasElement, antialias: boolean): Regl {
  const gl = canvas.getContext('webgl', { antialias, stencil: true, powerPreference: 'high-performance' });
  if (!gl) throw new Error('WebGL is not available. Turn on hardware acceleration, or try another browser');
  if (gl.isContextLost()) throw new Error('The WebGL context is lost');
  const missing = required.filter((name) => !gl.getExtension(name));
  if (gl.getParameter(gl.MAX_VERTEX_TEXTURE_IMAGE_UNITS) < 4) missing.push('vertex textures');
  if (missing.length) throw new Error(`This browser's WebGL lacks ${missing.join(', ')}`);
  fixAttributeLocations(gl);
  return createRegl({ gl, extensions: required, optionalExtensions: halfFloatExtensions });
}
