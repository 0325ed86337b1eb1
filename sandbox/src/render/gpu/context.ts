import createRegl, { type Regl } from 'regl';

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

/** Throws an error that says what is missing. */
export function createContext(canvas: HTMLCanvasElement, antialias: boolean): Regl {
  const gl = canvas.getContext('webgl', { antialias, stencil: true, powerPreference: 'high-performance' });
  if (!gl) throw new Error('WebGL is not available. Turn on hardware acceleration, or try another browser');
  if (gl.isContextLost()) throw new Error('The WebGL context is lost');
  const missing = required.filter((name) => !gl.getExtension(name));
  if (gl.getParameter(gl.MAX_VERTEX_TEXTURE_IMAGE_UNITS) < 4) missing.push('vertex textures');
  if (missing.length) throw new Error(`This browser's WebGL lacks ${missing.join(', ')}`);
  return createRegl({ gl, extensions: required, optionalExtensions: [...halfFloatExtensions, 'EXT_sRGB'] });
}
