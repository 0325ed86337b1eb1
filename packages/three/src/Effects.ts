import type { ParameterSet } from '@celkit/core';
import { materialEffects, parameterSets, sceneEffects } from '@celkit/look';
import {
  beforeAces,
  type CheckedEffect,
  effectLabel,
  type Host,
  type Input,
  type Language,
  obliqueDepth,
  readEffect,
  type UserEffect,
  withEffects,
} from '@celkit/shading';
import { compileAlone } from './compileAlone.ts';
import type { Backend } from './draw/backend.ts';
import { effectSpace, exposureTerms, instanceColorTerms, lampTerms } from './draw/hostTerms.ts';
import { idOf } from './draw/programs.ts';
import type { Finish } from './post/finish.ts';
import { intern } from './shared/Pool.ts';

const known = new Map<string, WeakRef<Effects>>();

/** What a render asks of a host. */
export interface RenderKind {
  language: Language;
  stencil: boolean;
  finish: Finish;
  /** The camera's near plane is oblique. */
  oblique: boolean;
  /** Shaders have light to add, beside the key's. */
  lamps: boolean;
}

/** And what a model and its look ask. */
export interface HostKind extends RenderKind {
  instanced: boolean;
  /** WebGLRenderer leaves a video's colours for the shader to decode. */
  hasVideo: boolean;
}

/** A list of users' effects, and the hosts that draw with them. Equal lists are one object, and so share programs. */
export class Effects {
  /** The look's sets, and those of the effects. */
  readonly sets: Record<string, ParameterSet> = parameterSets({ ...materialEffects, ...sceneEffects });
  /** The uniforms of the effects' parameters. */
  readonly inputs: ReadonlyMap<string, Input>;
  /** One that every effect has. */
  readonly language: Language;
  /** Rejects with the compiler's complaint, by the effect's own lines. */
  readonly compiled: Promise<unknown>;
  private readonly hosts = new Map<string, Host>();

  static of(backend: Backend, given: readonly UserEffect[] = []): Effects {
    if (!Array.isArray(given)) throw new Error('effects: expected a list');
    const described = given.map((effect) => [
      effect?.at,
      effect?.glsl,
      effect?.wgsl,
      idOf(Object(effect?.parameters ?? known)),
    ]);
    return intern(known, JSON.stringify([idOf(backend), described]), () => new Effects(backend, [...given]));
  }

  private constructor(
    private readonly backend: Backend,
    private readonly given: readonly UserEffect[],
  ) {
    const complete = backend.languages.filter((language) => given.every((effect) => effect?.[language] !== undefined));
    this.language = complete[0] ?? backend.languages[0];
    const checked = (complete.length > 0 ? complete : [this.language]).map((own) => [own, this.read(own)] as const);
    for (const [index, effect] of given.entries()) {
      const { parameters: set } = effect;
      if (set && (this.sets[set.name] ?? set) !== set)
        throw new Error(`${effectLabel(effect, index)}: another parameter set is already named "${set.name}"`);
      if (set) this.sets[set.name] = set;
    }
    const { inputs = [] } = this.host({ ...this.usualKind, instanced: false, hasVideo: false });
    this.inputs = new Map(inputs.filter(({ parameter }) => parameter).map((input) => [input.name, input]));
    this.compiled = Promise.all(checked.map(([language, effects]) => compileAlone(effects, language)));
  }

  get usualKind(): RenderKind {
    return { language: this.language, stencil: false, finish: 'material', oblique: false, lamps: false };
  }

  host({ language, stencil, finish, oblique, lamps, instanced, hasVideo }: HostKind): Host {
    const key = [this.given.length > 0 && language, stencil, finish, oblique, lamps, instanced, hasVideo].join();
    let host = this.hosts.get(key);
    if (!host) {
      const { terms, ...rest } = this.backend.host;
      const finishing = { material: exposureTerms, beforeAces, none: '' }[finish];
      const more = `${lamps ? lampTerms : ''} ${instanced ? instanceColorTerms : ''} ${oblique ? obliqueDepth : ''} ${finishing}`;
      const plain = { ...rest, terms: terms + more, stencil, decodesSrgb: !hasVideo };
      host = withEffects(plain, this.read(language), effectSpace);
      this.hosts.set(key, host);
    }
    return host;
  }

  private read(language: Language): CheckedEffect[] {
    return this.given.map((effect, index) => readEffect(effect, index, language));
  }
}
