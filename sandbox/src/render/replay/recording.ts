import type { Call } from './record.ts';
import type { Step } from './steps.ts';

/** The uniforms' arrays that are written between frames. All others are taken to be constant. */
export interface LiveArrays {
  view: readonly unknown[];
  pose: readonly unknown[];
}

/** A frame's steps, as the fewest WebGL calls that repeat them. */
export class Recording {
  /** The last call that set each piece of the context's state. */
  private readonly known = new Map<unknown, Call>();
  private readonly vertexArrays: { inputs: Call[]; array: WebGLVertexArrayObjectOES | null }[] = [];
  /** The texture on each unit, from unit 1 on. regl uploads through unit 0, and may do so between frames. */
  private readonly units: WebGLTexture[] = [];
  private readonly everything: (() => void)[];
  private readonly poseOnly: (() => void)[];

  /** Draws the frame once, assuming nothing about the context. */
  constructor(
    private readonly gl: WebGLRenderingContext,
    private readonly extension: OES_vertex_array_object,
    private readonly unitCount: number,
    steps: readonly Step[],
    private readonly live: LiveArrays,
  ) {
    for (const call of this.condense(steps)) this.bind(call)();
    const again = (stale: readonly unknown[]): (() => void)[] => {
      for (const [piece, call] of this.known) {
        const lost = call.some((value) => stale.includes(value));
        if (lost) this.known.delete(piece);
      }
      return this.condense(steps).map((call) => this.bind(call));
    };
    this.everything = again([...live.pose, ...live.view, 'activeTexture']);
    this.poseOnly = again(live.pose);
    // The first run bound more textures than later ones do, and so may have left another unit active.
    const active = this.known.get('activeTexture');
    if (active) this.bind(active)();
  }

  /** Draws it again, with what its arrays hold now. The context must be as the last time left it. */
  play(poseOnly: boolean): void {
    const calls = poseOnly ? this.poseOnly : this.everything;
    for (let index = 0; index < calls.length; index++) calls[index]();
  }

  destroy(): void {
    this.extension.bindVertexArrayOES(null);
    for (const { array } of this.vertexArrays) this.extension.deleteVertexArrayOES(array);
  }

  private same(a: Call, b: Call | undefined): boolean {
    const isConstant = (value: unknown): value is Float32Array =>
      value instanceof Float32Array && !this.live.view.includes(value) && !this.live.pose.includes(value);
    const sameValue = (one: unknown, other: unknown): boolean =>
      one === other || (isConstant(one) && isConstant(other) && one.every((number, at) => number === other[at]));
    return a.length === b?.length && a.every((value, index) => sameValue(value, b[index]));
  }

  private bind([name, ...values]: Call): () => void {
    const owner = name in this.extension ? this.extension : this.gl;
    return Reflect.get(owner, name).bind(owner, ...values);
  }

  private condense(steps: readonly Step[]): Call[] {
    const { gl, known } = this;
    const calls: Call[] = [];
    // Units are dealt out afresh, so that every run of the frame ends in the same state.
    this.units.length = 0;
    const set = (piece: unknown, call: Call): void => {
      if (this.same(call, known.get(piece))) return;
      known.set(piece, call);
      calls.push(call);
    };
    const setTexture = (unit: number, texture: WebGLTexture, toWrite: boolean): void => {
      const call: Call = ['bindTexture', gl.TEXTURE_2D, texture];
      if (!toWrite && this.same(call, known.get(`unit ${unit}`))) return;
      set('activeTexture', ['activeTexture', gl.TEXTURE0 + unit]);
      set(`unit ${unit}`, call);
    };
    for (const { action, settings, uniforms, samplers, vertexInputs, target } of steps) {
      for (const [piece, call] of settings) set(piece, call);
      for (const call of uniforms) set(call[1], call);
      const textures = samplers.map(([, texture]) => texture);
      for (const [location, texture] of samplers) {
        const unit = this.unitFor(texture, textures);
        setTexture(unit, texture, false);
        set(location, ['uniform1i', location, unit]);
      }
      if (vertexInputs.length) set('vertexArray', ['bindVertexArrayOES', this.vertexArrayFor(vertexInputs)]);
      if (target) setTexture(this.unitFor(target, []), target, true);
      calls.push(action);
    }
    return calls;
  }

  /** A texture keeps a unit of its own while there are enough. After that, the last units are shared. */
  private unitFor(texture: WebGLTexture, drawnWith: readonly WebGLTexture[]): number {
    const { units } = this;
    if (!units.includes(texture)) {
      const full = units.length >= this.unitCount - 1;
      units[full ? units.findLastIndex((other) => !drawnWith.includes(other)) : units.length] = texture;
    }
    return units.indexOf(texture) + 1;
  }

  private vertexArrayFor(inputs: Call[]): WebGLVertexArrayObjectOES | null {
    const known = this.vertexArrays.find(
      (other) => other.inputs.length === inputs.length && inputs.every((call, at) => this.same(call, other.inputs[at])),
    );
    if (known) return known.array;
    const array = this.extension.createVertexArrayOES();
    this.extension.bindVertexArrayOES(array);
    for (const call of inputs) this.bind(call)();
    this.vertexArrays.push({ inputs, array });
    return array;
  }
}
