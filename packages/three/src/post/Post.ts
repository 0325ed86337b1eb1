import { resolveScene } from '@celkit/look';
import { parameterValues, postPasses, type ScreenDraw } from '@celkit/shading';
import {
  BufferAttribute,
  BufferGeometry,
  HalfFloatType,
  type Material,
  Mesh,
  OrthographicCamera,
  RenderTarget,
  type Texture,
} from 'three';
import type { Backend, Renderer, Shader, Slotted } from '../draw/backend.ts';
import { createSlot, fillSlots, type Inputs } from '../draw/inputs.ts';
import { drawPass, renderOffscreen } from '../draw/offscreen.ts';
import { idOf, uniformNames } from '../draw/programs.ts';
import { Shading } from '../Shading.ts';
import type { AnyCel } from '../valueTypes.ts';
import { type Finisher, finishers } from './finish.ts';

interface Step {
  mesh: Mesh<BufferGeometry, Material> & Slotted;
  names: string[];
  inputs: Inputs;
  /** It reads the prepass, by the uniforms of the latest view. */
  overView: boolean;
  /** One of the bloom's targets, or else the output. */
  to?: RenderTarget;
  blends: boolean;
}

export const createPictureTarget = (): RenderTarget =>
  new RenderTarget(1, 1, { type: HalfFloatType, depthBuffer: false });

/** A look's bloom, finish and image-space lines, over a whole picture in linear light. */
export class Post implements Finisher {
  renderer?: Renderer;
  idleRenders = 0;
  private readonly reference = new WeakRef<Finisher>(this);
  private readonly shading: Shading;
  private readonly triangle = new BufferGeometry();
  private readonly camera = new OrthographicCamera();
  private readonly picture: Inputs[string] = { value: null };
  private targets: { target: RenderTarget; height: number }[] = [];
  private steps: Step[] = [];
  private builtFor?: string;
  private tunedFor = -1;

  constructor(
    readonly backend: Backend,
    cel: AnyCel,
    readonly isEnabled: () => boolean = () => true,
  ) {
    if (!(cel instanceof Shading) || cel.backend !== backend) {
      throw new Error(
        'The post effect needs the result of celShade. Await that call, and import both for the same renderer',
      );
    }
    this.shading = cel;
    cel.usePost();
    finishers.add(this.reference);
    this.triangle.setAttribute('meshCorner', new BufferAttribute(new Float32Array([-1, -1, 3, -1, -1, 3]), 2));
    this.triangle.setAttribute('position', new BufferAttribute(new Float32Array(9), 3));
  }

  render(renderer: Renderer, picture: Texture, output: RenderTarget | null): void {
    const { backend, camera } = this;
    backend.check(renderer);
    [this.renderer, this.idleRenders] = [renderer, 0];
    finishers.add(this.reference);
    const { width, height } = picture.image as { width: number; height: number };
    this.picture.value = picture;
    const { look, values, viewInputs, isDisposed } = this.shading;
    const key = `${idOf(look)} ${viewInputs !== undefined && !isDisposed}`;
    if (this.builtFor !== key) this.build(key);
    if (this.tunedFor !== values.version) this.tune();
    for (const { target, height: own } of this.targets)
      target.setSize(Math.min(Math.ceil((own * width) / height), 2048), own);
    renderOffscreen(backend, renderer, () => {
      for (const { mesh, names, inputs, overView, to, blends } of this.steps) {
        const source = (inputs.sourceMap?.value as Texture | undefined)?.image as RenderTarget | undefined;
        const size = to ?? output ?? (renderer as unknown as { domElement: HTMLCanvasElement }).domElement;
        fillSlots(inputs, {
          bufferSize: [size.width, size.height],
          ...(source && { sourceTexel: [1 / source.width, 1 / source.height] }),
        });
        mesh.slots = names.map((name) => (overView && viewInputs?.[name]) || inputs[name]);
        backend.bind(mesh.material, mesh.slots);
        drawPass(renderer, [mesh], camera, to ?? output, !blends);
      }
    });
  }

  dispose(): void {
    finishers.delete(this.reference);
    this.free();
  }

  private free(): void {
    for (const { target } of this.targets) target.dispose();
    for (const { mesh } of this.steps) mesh.material.dispose();
    this.triangle.dispose();
    this.builtFor = undefined;
  }

  /** Takes in what `cel.set` has given the whole character. */
  private tune(): void {
    const { look, values } = this.shading;
    this.tunedFor = values.version;
    const { parameters } = resolveScene(look);
    for (const [set, own] of Object.entries(values.of())) parameters[set] = { ...parameters[set], ...own };
    for (const { names, inputs } of this.steps) fillSlots(inputs, parameterValues(names, parameters));
  }

  private build(key: string): void {
    this.free();
    const { look, body, viewInputs, isDisposed } = this.shading;
    const { bright, blur, finish } = postPasses(resolveScene(look), this.backend.screenHost);
    this.targets = blur?.heights.map((height) => ({ target: createPictureTarget(), height })) ?? [];
    const reading = (reads: Record<string, number>): Inputs =>
      Object.fromEntries(Object.entries(reads).map(([name, at]) => [name, { value: this.targets[at].target.texture }]));
    const lines = viewInputs && !isDisposed ? body.usualStyle.plan.imageLines : [];
    this.steps = [
      ...(bright ? [this.createStep(bright, {}, 0)] : []),
      ...(blur?.steps.map(({ draw, reads, to }) => this.createStep(draw, reading(reads), to)) ?? []),
      this.createStep(finish, blur ? reading({ glowMap: blur.result }) : {}),
      ...lines.map((draw) => ({ ...this.createStep(draw, viewInputs ?? {}), overView: true })),
    ];
    [this.builtFor, this.tunedFor] = [key, -1];
  }

  private createStep({ program, state, values }: ScreenDraw, given: Inputs, to?: number): Step {
    const known: Inputs = { ...given, pictureMap: this.picture };
    const inputs = Object.fromEntries(
      program.uniforms.map((input) => [input.name, known[input.name] ?? createSlot(input)]),
    );
    fillSlots(inputs, values);
    inputs.sceneScale = { value: 1 };
    const names = uniformNames(program);
    const slots = names.map((name) => inputs[name]);
    const shader: Shader = { program, state, slots, output: to === undefined ? 'color' : 'data' };
    const { material } = this.backend.createMaterials(shader);
    return {
      mesh: Object.assign(new Mesh(this.triangle, material), { slots, frustumCulled: false }),
      names,
      inputs,
      overView: false,
      to: to === undefined ? undefined : this.targets[to].target,
      blends: state.blend !== undefined,
    };
  }
}
