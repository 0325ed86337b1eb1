import type { DrawState } from '@celkit/shading';
import {
  BackSide,
  type BlendingDstFactor,
  CustomBlending,
  DoubleSide,
  DstAlphaFactor,
  DstColorFactor,
  FrontSide,
  LessDepth,
  LessEqualDepth,
  type Material,
  NoBlending,
  OneFactor,
  OneMinusDstAlphaFactor,
  OneMinusDstColorFactor,
  OneMinusSrcAlphaFactor,
  OneMinusSrcColorFactor,
  SrcAlphaFactor,
  SrcColorFactor,
  ZeroFactor,
} from 'three';

const factors: Record<string, BlendingDstFactor> = {
  zero: ZeroFactor,
  one: OneFactor,
  src: SrcColorFactor,
  dst: DstColorFactor,
  'src-alpha': SrcAlphaFactor,
  'dst-alpha': DstAlphaFactor,
  'one-minus-src': OneMinusSrcColorFactor,
  'one-minus-dst': OneMinusDstColorFactor,
  'one-minus-src-alpha': OneMinusSrcAlphaFactor,
  'one-minus-dst-alpha': OneMinusDstAlphaFactor,
};

export function applyState(material: Material, { cull, depthTest, blend, ...state }: DrawState): void {
  material.side = cull === 'back' ? FrontSide : cull === 'front' ? BackSide : DoubleSide;
  // Hair and cloth are often sheets, with no far side to cast their shadow.
  material.shadowSide = DoubleSide;
  material.forceSinglePass = true;
  material.depthTest = depthTest !== 'none';
  material.depthFunc = depthTest === 'lequal' ? LessEqualDepth : LessDepth;
  material.depthWrite = material.depthTest && state.depthWrite !== false;
  material.colorWrite = state.colorWrite !== false;
  material.alphaToCoverage = state.alphaToCoverage === true;
  material.blending = blend ? CustomBlending : NoBlending;
  if (!blend) return;
  [material.blendSrc, material.blendDst] = blend.color.map((factor) => factors[factor]);
  [material.blendSrcAlpha, material.blendDstAlpha] = blend.alpha.map((factor) => factors[factor]);
}
