import { encode } from 'fast-png';
import { build, person } from '../../../packages/character/test/figure.ts';
import { exportGlb } from '../../src/export/index.ts';

/** A head on a tube, with few materials and so few shaders. */
export function figure(title: string, { author = 'A. Tester', dress = 'Dress', revised = false } = {}) {
  const { face, cloth, skin } = person();
  const character = build([face, { ...cloth, name: dress, paint: [200, 200, 200, 255] }, ...(revised ? [skin] : [])]);
  return exportGlb({ ...character, credits: { title, author, licence: 'CC0' } });
}

export function png(paint: (x: number, y: number) => number[], side = 8) {
  const texels = Array.from({ length: side * side }, (_, at) =>
    paint((at % side) / side, Math.floor(at / side) / side),
  );
  return encode({ width: side, height: side, data: Uint8Array.from(texels.flat()) });
}
