import type { DrawState } from '@celkit/shading';
import {
  AlwaysStencilFunc,
  BackSide,
  type BlendingDstFactor,
  CustomBlending,
  DoubleSide,
  DstAlphaFactor,
  DstColorFactor,
  EqualStencilFunc,
  FrontSide,
  KeepStencilOp,
  LessDepth,
  LessEqualDepth,
  type Material,
  NoBlending,
  OneFactor,
  OneMinusDstAlphaFactor,
  OneMinusDstColorFactor,
  OneMinusSrcAlphaFactor,
  OneMinusSrcColorFactor,
  ReplaceStencilOp,
  SrcAlphaFactor,
  SrcColorFactor,
  ZeroFactor,
  ZeroStencilOp,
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

/** The highest bit is the one that users are least likely to need. */
const stencilBit = 0x80;

const stencils = {
  features: [AlwaysStencilFunc, stencilBit, ReplaceStencilOp],
  others: [AlwaysStencilFunc, 0, ZeroStencilOp],
  hair: [EqualStencilFunc, 0, KeepStencilOp],
  hairOver: [EqualStencilFunc, stencilBit, KeepStencilOp],
} as const;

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
  if (state.stencil) {
    [material.stencilFunc, material.stencilRef, material.stencilZPass] = stencils[state.stencil];
    material.stencilFuncMask = material.stencilWriteMask = stencilBit;
    material.stencilWrite = true;
  }
  material.blending = blend ? CustomBlending : NoBlending;
  if (!blend) return;
  [material.blendSrc, material.blendDst] = blend.color.map((factor) => factors[factor]);
  [material.blendSrcAlpha, material.blendDstAlpha] = blend.alpha.map((factor) => factors[factor]);
}
