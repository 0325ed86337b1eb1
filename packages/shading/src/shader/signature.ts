export type Language = 'glsl' | 'wgsl';

export interface Argument {
  name: string;
  /** By its GLSL name, in either language. */
  type: string;
}

export interface Signature {
  name: string;
  returns: string;
  arguments: Argument[];
  /** From 1. */
  line: number;
}

const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

export function withoutComments(text: string): string {
  return text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, blanked);
}

/** The text outside all braces and comments, with everything in its place. */
export function topLevel(text: string): string {
  let depth = 0;
  return withoutComments(text).replace(/[{}]|[^{}]+/g, (piece) => {
    depth += Number(piece === '{') - Number(piece === '}');
    return depth > Number(piece === '{') ? blanked(piece) : piece;
  });
}

function glslType(wgsl: string): string {
  const type = wgsl.replace(/\s/g, '').replace('<f32>', 'f');
  return type === 'f32' ? 'float' : type.replace(/^(vec\d)f$/, '$1').replace(/^mat(\d)x\1f$/, 'mat$1');
}

function readArgument(text: string, language: Language): Argument {
  if (language === 'wgsl') {
    const [name, type = ''] = text.split(':');
    return { name: name.trim(), type: glslType(type) };
  }
  const words = text.split(/\s+/).filter((word) => !/^(|const|in|highp|mediump|lowp)$/.test(word));
  return { name: words.pop() as string, type: words.join(' ') };
}

const declarations = {
  glsl: /(?<returns>\w+)\s+(?<name>\w+)\s*\((?<list>[^()]*)\)\s*\{/g,
  wgsl: /\bfn\s+(?<name>\w+)\s*\((?<list>[^()]*)\)\s*(?:->(?<returns>[^{]*))?\{/g,
};

/** The functions that a text defines. */
export function readSignatures(text: string, language: Language): Signature[] {
  const outer = topLevel(text);
  return Array.from(outer.matchAll(declarations[language]), ({ groups, index }) => {
    const { name, list, returns = 'void' } = groups as Record<string, string>;
    const given = list.split(/,(?![^<]*>)/).filter((one) => !/^\s*(void)?\s*$/.test(one));
    return {
      name,
      returns: glslType(returns),
      arguments: given.map((one) => readArgument(one, language)),
      line: outer.slice(0, index).split('\n').length,
    };
  });
}
