import { type Color, Material, type Texture } from 'three';

const words = (text: string): string[] => text.trim().split(/\s+/);

export const colorProperties = words(
  'color emissive matcapFactor shadeColorFactor parametricRimColorFactor outlineColorFactor',
);

/** A change of one of these is looked for in every frame. Rarer ones wait for their turn in an audit. */
export const planningProperties = words(
  `version map emissiveMap normalMap alphaMap aoMap shadeMultiplyTexture transparent alphaTest alphaHash side
   vertexColors transmission`,
);

/** Passed on to the materials that draw, where they differ from three's defaults. */
export const stateProperties = words(
  `clippingPlanes clipIntersection clipShadows wireframe depthTest depthWrite depthFunc colorWrite polygonOffset
   polygonOffsetFactor polygonOffsetUnits stencilWrite blending premultipliedAlpha fog toneMapped shadowSide
   allowOverride`,
);

/** Those that mean something only beside another. */
export const dependentProperties: Record<string, string[]> = {
  stencilWrite: words('stencilWriteMask stencilFunc stencilRef stencilFuncMask stencilFail stencilZFail stencilZPass'),
  blending: words(
    'blendSrc blendDst blendEquation blendSrcAlpha blendDstAlpha blendEquationAlpha blendColor blendAlpha',
  ),
};

const base = /* @__PURE__ */ new Material();
export const defaultState: Record<string, unknown> = { ...base, wireframe: false, fog: true };

/** They are followed by other means, or change no picture. */
const settled = new Set([
  ...colorProperties,
  ...planningProperties,
  ...stateProperties,
  ...Object.values(dependentProperties).flat(),
  ...words(`uuid name type userData visible opacity emissiveIntensity defines uniforms uniformsNeedUpdate needsUpdate
    forceSinglePass precision uvAnimationScrollXOffset uvAnimationScrollYOffset uvAnimationRotationPhase`),
]);

/** Their part in a picture is too plain to pass over, even where they were set before the model was shaded. */
const isProminent = (key: string): boolean => /^(displacementMap|lightMap|onBeforeCompile)$|Node$/.test(key);

function keysOf(material: object): string[] {
  // `_clearcoat` holds the value of `clearcoat`.
  const own = Object.keys(material).map((key) => (key[0] === '_' && key.slice(1) in material ? key.slice(1) : key));
  // MToon keeps its values behind accessors. Some of three's own are deprecated, and warn when they are read.
  const accessors =
    'shadeColorFactor' in material ? Object.getOwnPropertyDescriptors(Object.getPrototypeOf(material)) : {};
  const keys = new Set([
    ...own,
    ...Object.keys(accessors).filter((key) => accessors[key].set),
    'onBeforeCompile',
    'onBeforeRender',
  ]);
  return [...keys].filter((key) => !settled.has(key) && !/^(_|is[A-Z])/.test(key));
}

/** A value that `===` can compare. */
function comparable(value: unknown): unknown {
  if (typeof value !== 'object' || !value || (value as Texture).isTexture || 'isNode' in value) return value;
  return (value as Color).toArray?.().join() ?? (Array.isArray(value) ? value.join() : undefined);
}

/** All the other properties of a material, by three's own list, as they are now. */
export function snapshot(material: Material): Map<string, unknown> {
  const values = material as unknown as Record<string, unknown>;
  const isMtoon = 'shadeColorFactor' in material;
  // three-vrm gives each material a function of its own, and each type of material may have one.
  const keys = keysOf(material).filter((key) => !(isMtoon && key.startsWith('onBefore')));
  const usual = (key: string): unknown => Object.getPrototypeOf(material)[key] ?? null;
  return new Map(keys.map((key) => [key, isProminent(key) && !isMtoon ? usual(key) : comparable(values[key])]));
}

/** The keys of `before` whose values differ in the material. It brings `before` up to date. */
export function takeChanges(material: Material, before: Map<string, unknown>): string[] {
  const values = material as unknown as Record<string, unknown>;
  const changed: string[] = [];
  for (const [key, was] of before) {
    const now = comparable(values[key]);
    if ((now ?? null) === (was ?? null)) continue;
    before.set(key, now);
    changed.push(key);
  }
  return changed;
}
