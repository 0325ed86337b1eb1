type Operation = 'keep' | 'replace' | 'zero';
type Comparison = 'always' | 'equal';

interface StencilFace {
  compare: Comparison;
  failOp: 'keep';
  depthFailOp: 'keep';
  passOp: Operation;
}

/** One pass, with the states that it needs. The depth test stays the caller's, and every pass writes depth. */
export interface SeeThroughPass {
  /**
   * `features` draws eyes and brows; `others` everything but those and hair; `hair` the hair, opaque; and
   * `hairOver` the hair again, with an alpha of 1 minus `seeThroughFade`.
   */
  name: 'features' | 'others' | 'hair' | 'hairOver';
  /** Spread into a regl command. */
  regl: {
    stencil: {
      enable: true;
      mask: number;
      func: { cmp: Comparison; ref: number; mask: number };
      op: { fail: 'keep'; zfail: 'keep'; zpass: Operation };
    };
    blend?: {
      enable: true;
      func: { srcRGB: 'src alpha'; dstRGB: 'one minus src alpha'; srcAlpha: 'one'; dstAlpha: 'one minus src alpha' };
    };
  };
  webgpu: {
    /** Spread into a pipeline's `depthStencil`. */
    depthStencil: {
      stencilFront: StencilFace;
      stencilBack: StencilFace;
      stencilReadMask: number;
      stencilWriteMask: number;
    };
    /** For `setStencilReference`. */
    stencilReference: number;
    /** The colour target's `blend`. */
    blend?: {
      color: { srcFactor: 'src-alpha'; dstFactor: 'one-minus-src-alpha' };
      alpha: { srcFactor: 'one'; dstFactor: 'one-minus-src-alpha' };
    };
  };
}

/** The four passes in drawing order. They touch only `stencilBit` of the stencil buffer, which must start clear. */
export function seeThroughPasses(stencilBit: number = 1): SeeThroughPass[] {
  if (![1, 2, 4, 8, 16, 32, 64, 128].includes(stencilBit)) {
    throw new Error(`seeThroughPasses: stencilBit must be one of 1, 2, 4, … 128, not ${stencilBit}`);
  }
  const pass = (name: SeeThroughPass['name'], compare: Comparison, ref: number, passOp: Operation): SeeThroughPass => {
    const face: StencilFace = { compare, failOp: 'keep', depthFailOp: 'keep', passOp };
    return {
      name,
      regl: {
        stencil: {
          enable: true,
          mask: stencilBit,
          func: { cmp: compare, ref, mask: stencilBit },
          op: { fail: 'keep', zfail: 'keep', zpass: passOp },
        },
      },
      webgpu: {
        depthStencil: {
          stencilFront: face,
          stencilBack: face,
          stencilReadMask: stencilBit,
          stencilWriteMask: stencilBit,
        },
        stencilReference: ref,
      },
    };
  };
  const hairOver = pass('hairOver', 'equal', stencilBit, 'keep');
  hairOver.regl.blend = {
    enable: true,
    func: { srcRGB: 'src alpha', dstRGB: 'one minus src alpha', srcAlpha: 'one', dstAlpha: 'one minus src alpha' },
  };
  hairOver.webgpu.blend = {
    color: { srcFactor: 'src-alpha', dstFactor: 'one-minus-src-alpha' },
    alpha: { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' },
  };
  return [
    pass('features', 'always', stencilBit, 'replace'),
    pass('others', 'always', 0, 'zero'),
    pass('hair', 'equal', 0, 'keep'),
    hairOver,
  ];
}
