import { dirname } from 'node:path';
import glslify from 'glslify';
import glsl from 'vite-plugin-glsl';

export default {
  plugins: [glsl({ onComplete: (source, path) => glslify.compile(source, { basedir: dirname(path) }) })],
};
