import type { Look, MaterialLook, ParameterValues } from '@celkit/look';
import type { LocalRequest } from '../../sandbox/cli/studio.ts';
import type { Prop } from '../../sandbox/src/props/assemble.ts';
import type { PropScene } from '../../sandbox/src/props/scene.ts';
import type { Bearing } from '../../sandbox/src/render/camera.ts';

type Sizeless<T> = Omit<T, 'width' | 'height'>;

/** One of the labelled renders that stand side by side in a picture. */
export type Panel = { label: string } & ({ kit: Sizeless<LocalRequest> } | { props: Sizeless<PropScene> });

export interface Recipe {
  panels: Panel[];
  dark?: boolean;
  /** For a showpiece, which keeps all its colours whatever it then weighs. */
  size?: [width: number, height: number];
}

export type Recipes = Record<string, Recipe>;

/** A look's defaults, with its other parts beside them. */
export type Changes = MaterialLook & Pick<Look, 'scene' | 'roles' | 'extends'>;

export function from(azimuth: number, elevation: number = 0): Bearing {
  return { azimuth, elevation };
}

/** The built-in character, in star-rail with some changes. */
export function kit(label: string, changes: Changes, request: Sizeless<LocalRequest> = {}): Panel {
  const { scene, roles, extends: parent, ...defaults } = changes;
  return { label, kit: { ...request, look: { version: 1, extends: parent, scene, roles, defaults } } };
}

const propParameters: ParameterValues = {
  toonBand: { center: 0.1 },
  shade: { warmColor: '#c4a8cc', coolColor: '#a4a4d8', edgeColor: '#f0c4cc' },
  outlinePixels: { width: 1.6, thinBelow: 0 },
};

export type PropOptions = Partial<PropScene> & { view?: string };

/** Shapes with a band, a ramp and an outline, and some changes. */
export function props(label: string, shapes: Prop | Prop[], changes: Changes, options: PropOptions = {}): Panel {
  const { scene, roles, techniques, parameters, ...rest } = changes;
  const defaults: MaterialLook = {
    ...rest,
    techniques: { diffuse: 'band', ramp: 'rows', hull: 'pixels', hullNormals: 'on', ...techniques },
    parameters: { ...propParameters, ...parameters },
  };
  const look: Look = { version: 1, extends: 'none', scene, roles, defaults };
  const styles = [{ look, view: options.view }];
  return { label, props: { props: [shapes].flat(), styles, light: from(50, 35), antialias: true, ...options } };
}

/** A panel for each value of a parameter. */
export function sweep(name: string, values: number[], panel: (label: string, value: number) => Panel): Panel[] {
  return values.map((value) => panel(`${name} ${value}`, value));
}

export function offAndOn(panel: (label: string, technique: 'off' | 'on') => Panel): Panel[] {
  return [panel('off', 'off'), panel('on', 'on')];
}
