import { resolveScene } from '@celkit/look';
import { postPasses, type ScreenDraw } from '@celkit/shading';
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
import { aside, Pass } from '../draw/aside.ts';
import type { Backend, Renderer, Shader } from '../draw/backend.ts';
import { createSlot, fillSlots, type Inputs } from '../draw/inputs.ts';
import type { Wardrobe } from '../draw/Wardrobe.ts';
import { Shading } from '../Shading.ts';
import type { Cel } from '../types.ts';

interface Step {
  mesh: Mesh<BufferGeometry, Material>;
  inputs: Inputs;
  /** One of the bloom's targets, or else the output. */
  to?: RenderTarget;
  blends: boolean;
}

export const createPictureTarget = (): RenderTarget =>
  new RenderTarget(1, 1, { type: HalfFloatType, depthBuffer: false });

/** A look's bloom, finish and image-space lines, over a whole picture in linear light. */
export class Post {
  private readonly shading: Shading;
  private readonly triangle = new BufferGeometry();
  private readonly camera = new OrthographicCamera();
  private readonly pass = new Pass();
  private readonly picture: Inputs[string] = { value: null };
  private targets: { target: RenderTarget; height: number }[] = [];
  private steps: Step[] = [];
  private builtFor?: Wardrobe;

  constructor(
    private readonly backend: Backend,
    cel: Cel,
  ) {
    if (!(cel instanceof Shading) || cel.backend !== backend) {
      throw new Error('The post effect needs the result of celShade, awaited and from the same entry point');
    }
    this.shading = cel;
    cel.usePost();
    this.triangle.setAttribute('meshCorner', new BufferAttribute(new Float32Array([-1, -1, 3, -1, -1, 3]), 2));
    this.triangle.setAttribute('position', new BufferAttribute(new Float32Array(9), 3));
  }

  render(renderer: Renderer, picture: Texture, output: RenderTarget | null): void {
    const { backend, camera } = this;
    backend.check(renderer);
    const { width, height } = picture.image as { width: number; height: number };
    this.picture.value = picture;
    if (this.builtFor !== this.shading.wardrobe) this.build();
    for (const { target, height: own } of this.targets)
      target.setSize(Math.min(Math.ceil((own * width) / height), 2048), own);
    aside(backend, renderer, camera, () => {
      for (const { mesh, inputs, to, blends } of this.steps) {
        const source = (inputs.sourceMap?.value as Texture | undefined)?.image as RenderTarget | undefined;
        const size = to ?? output ?? (renderer as unknown as { domElement: HTMLCanvasElement }).domElement;
        fillSlots(inputs, {
          bufferSize: [size.width, size.height],
          ...(source && { sourceTexel: [1 / source.width, 1 / source.height] }),
        });
        this.pass.draw(renderer, [mesh], camera, to ?? output, !blends);
      }
    });
  }

  dispose(): void {
    for (const { target } of this.targets) target.dispose();
    for (const { mesh } of this.steps) mesh.material.dispose();
    this.triangle.dispose();
    this.builtFor = undefined;
  }

  private build(): void {
    this.dispose();
    const { look, wardrobe, viewInputs } = this.shading;
    const { bright, blur, finish } = postPasses(resolveScene(look), this.backend.screenHost);
    this.targets = blur?.heights.map((height) => ({ target: createPictureTarget(), height })) ?? [];
    const reading = (reads: Record<string, number>): Inputs =>
      Object.fromEntries(Object.entries(reads).map(([name, at]) => [name, { value: this.targets[at].target.texture }]));
    this.steps = [
      ...(bright ? [this.createStep(bright, {}, 0)] : []),
      ...(blur?.steps.map(({ draw, reads, to }) => this.createStep(draw, reading(reads), to)) ?? []),
      this.createStep(finish, blur ? reading({ glowMap: blur.result }) : {}),
      ...(viewInputs ? wardrobe.plan.imageLines.map((draw) => this.createStep(draw, viewInputs)) : []),
    ];
    this.builtFor = wardrobe;
  }

  private createStep({ program, state, values }: ScreenDraw, given: Inputs, to?: number): Step {
    const known: Inputs = { ...given, pictureMap: this.picture };
    const inputs = Object.fromEntries(
      program.uniforms.map((input) => [input.name, known[input.name] ?? createSlot(input)]),
    );
    fillSlots(inputs, values);
    const shader: Shader = { program, state, inputs, output: to === undefined ? 'color' : 'data' };
    const mesh = new Mesh(this.triangle, this.backend.createMaterial(shader));
    mesh.frustumCulled = false;
    return {
      mesh,
      inputs,
      to: to === undefined ? undefined : this.targets[to].target,
      blends: state.blend !== undefined,
    };
  }
}
