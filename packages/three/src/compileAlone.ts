import type { CheckedEffect, Language } from '@celkit/shading';

interface Complaint {
  line: number;
  message: string;
}

function refuse({ label, prefix }: CheckedEffect, language: Language, complaint?: Complaint): void {
  if (complaint)
    throw new Error(`${label}, ${language} line ${complaint.line}: ${complaint.message.replaceAll(prefix, '')}`);
}

function compileGlsl(effects: readonly CheckedEffect[]): void {
  const gl = typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('webgl2');
  if (!gl) return;
  try {
    for (const effect of effects) {
      const shader = gl.createShader(effect.at === 'position' ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER) as WebGLShader;
      gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n#line 1\n${effect.text}\nvoid main() {}`);
      gl.compileShader(shader);
      if (gl.getShaderParameter(shader, gl.COMPILE_STATUS) || gl.isContextLost()) continue;
      const log = gl.getShaderInfoLog(shader) ?? '';
      const [, line = effect.main.line, message = log] = /\d+:(\d+): *(.*)/.exec(log) ?? [];
      refuse(effect, 'glsl', { line: Number(line), message });
    }
  } finally {
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

async function compileWgsl(effects: readonly CheckedEffect[]): Promise<void> {
  const device = await (await globalThis.navigator?.gpu?.requestAdapter())?.requestDevice();
  if (!device) return;
  // The complaint is thrown, so it need not be logged too.
  device.pushErrorScope('validation');
  try {
    for (const effect of effects) {
      const { messages } = await device.createShaderModule({ code: effect.text }).getCompilationInfo();
      const error = messages.find(({ type }) => type === 'error');
      refuse(effect, 'wgsl', error && { line: error.lineNum, message: error.message });
    }
  } finally {
    device.destroy();
  }
}

/** Inside a whole shader, a mistake would be one line among thousands, in each of a dozen programs. */
export async function compileAlone(effects: readonly CheckedEffect[], language: Language): Promise<void> {
  if (effects.length > 0) await (language === 'glsl' ? compileGlsl : compileWgsl)(effects);
}
