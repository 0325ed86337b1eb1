import * as ambient from '@celkit/ambient';
import type { ParameterSet } from '@celkit/core';
import * as face from '@celkit/face-sdf';
import * as lighting from '@celkit/lighting';
import * as outline from '@celkit/outline';
import * as ramp from '@celkit/ramp';
import * as seeThrough from '@celkit/see-through';
import * as specular from '@celkit/specular';
import * as rim from '@celkit/ssrim';
import * as stockings from '@celkit/stockings';
import * as diffuse from '@celkit/toon-diffuse';
import { type Effect, off, type Technique, technique } from './effect.ts';
import * as own from './ownParameters.ts';

const hullLaw = (help: string, ...law: ParameterSet[]): Technique =>
  technique(help, ...law, outline.outlineDepthOffsetParameters);

/** Chosen for each material. Names here are stored in users' looks. */
export const materialEffects = {
  surface: {
    label: 'Surface',
    techniques: {
      on: technique('The base colour, and default values for missing maps.', own.surfaceParameters),
      hidden: technique('The material is not drawn.'),
    },
  },
  tuning: {
    label: "The model's own values",
    techniques: {
      off,
      on: technique("Uses the values that suit a game's maps, and those in the model's material files."),
    },
  },
  gameGrade: {
    label: "The game's grade",
    techniques: {
      off,
      on: technique(
        "Gives a game's character with light maps the colour grade, highlights and lines of its game.",
        own.gameGradeParameters,
      ),
    },
  },
  regions: {
    label: 'Regions',
    techniques: {
      eight: technique("A texel's region is its value times 8, rounded down."),
      five: technique('Five regions, counted down from white, as in Zenless Zone Zero.'),
    },
  },
  atlas: {
    label: 'Atlas of expressions',
    package: 'face-sdf',
    techniques: { off, on: technique('Shows one cell of a texture atlas.', face.atlasParameters) },
  },
  diffuse: {
    label: 'Diffuse',
    package: 'toon-diffuse',
    techniques: {
      off,
      band: technique(
        'One edge between light and shadow.',
        diffuse.toonHalfLambertParameters,
        diffuse.toonBandParameters,
      ),
      sigmoid: technique('A soft S-curve between two tones.', diffuse.toonSigmoidParameters),
      layers: technique('Two layers of shadow.', diffuse.toonHalfLambertParameters, diffuse.toonLayersParameters),
      threeTone: technique(
        'Deep shadow, shallow shadow and light, from the mapped normal.',
        diffuse.toonThreeToneParameters,
      ),
    },
  },
  lastingShadow: {
    label: 'Lasting shadow',
    package: 'lighting',
    techniques: {
      off,
      on: technique('Without a light map, keeps a shadow under the chin and in deep folds under any light.'),
    },
  },
  ramp: {
    label: 'Ramp',
    package: 'ramp',
    techniques: {
      off,
      rows: technique(
        'Cool and warm ramps, with one row per region. Without a ramp texture, it uses the `shade` colours.',
        own.shadeParameters,
        ramp.rampUvParameters,
        ramp.rampRowParameters,
        ramp.rampShadowUvParameters,
      ),
      skin: technique('The glow of light scattered in skin.', own.shadeParameters, ramp.rampSkinParameters),
      gradient: technique('Up to eight colour stops from shadow to light.', ramp.rampGradientParameters),
    },
  },
  localShade: {
    label: 'Shade from the colour',
    package: 'ramp',
    techniques: {
      off,
      on: technique(
        'Without a ramp texture, adapts the shadow colours to the base colour.',
        own.localShadeParameters,
        ramp.rampLocalShadeParameters,
      ),
    },
  },
  ambient: {
    label: 'Ambient',
    package: 'ambient',
    techniques: {
      off,
      colors: technique(
        'Light from sky, horizon and ground colours.',
        own.environmentParameters,
        ambient.ambientHarmonicsParameters,
        ambient.ambientOccludedParameters,
      ),
      harmonics: technique(
        'Light from nine spherical-harmonic coefficients.',
        ambient.ambientHarmonicsParameters,
        ambient.ambientOccludedParameters,
      ),
    },
  },
  emission: {
    label: 'Emission',
    package: 'ambient',
    techniques: {
      off,
      on: technique('Light that the material emits.', ambient.ambientEmissionParameters, own.emissionMaskParameters),
    },
  },
  faceShadow: {
    label: 'Face shadow',
    package: 'face-sdf',
    techniques: {
      off,
      map: technique('A threshold map, mirrored for light from the right.', face.faceShadowParameters),
      twoChannel: technique('A threshold map with a channel for each side.', face.faceShadowParameters),
      soft: technique(
        'A threshold map with channels for sharpness and coverage. A map without them is drawn as `map`.',
        face.faceShadowParameters,
        face.faceSoftShadowParameters,
      ),
      sphere: technique('Normals bent toward an ellipsoid; needs no map.', face.faceSphereNormalParameters),
    },
  },
  neckFade: {
    label: 'Neck fade',
    package: 'face-sdf',
    techniques: {
      off,
      shape: technique("Face shading ends at the edge of the model's face."),
      height: technique('Face shading fades out below the head.', face.faceNeckFadeParameters),
    },
  },
  alwaysLit: {
    label: 'Always lit',
    package: 'face-sdf',
    techniques: {
      off,
      on: technique('Keeps masked areas, such as the eyes, out of the face shadow.', face.faceAlwaysLitParameters),
    },
  },
  expression: {
    label: 'Expression',
    package: 'face-sdf',
    techniques: {
      off,
      on: technique(
        "Blush and gloom. They are masked by the expression map or the base map's alpha, or else placed around the eyes.",
        face.faceExpressionParameters,
        face.faceBlushParameters,
      ),
    },
  },
  noseLine: {
    label: 'Nose line',
    package: 'face-sdf',
    techniques: { off, on: technique('The line painted in the face map.', face.faceNoseLineParameters) },
  },
  fringeShadow: {
    label: 'Fringe shadow',
    package: 'face-sdf',
    techniques: { off, on: technique('The shadow of the hair on the face.', face.faceHairShadowParameters) },
  },
  specular: {
    label: 'Specular',
    package: 'specular',
    techniques: {
      off,
      toon: technique('A flat highlight on cloth, and a smooth one on metal.', specular.specularToonParameters),
      threshold: technique('A flat highlight of one colour.', specular.specularThresholdParameters),
      region: technique(
        'A flat highlight tinted by the base colour. Roughness softens its edge.',
        specular.specularRegionParameters,
      ),
      hybrid: technique('GGX mixed with Blinn-Phong.', specular.specularHybridParameters),
      shaped: technique('A clamped GGX lobe or a painted shape, by region.', specular.specularShapedParameters),
      hairRing: technique('One ring around the head.', specular.specularHairRingParameters),
      hairSheen: technique('A soft sheen along the strands.', specular.specularHairSheenParameters),
    },
  },
  paintedHighlight: {
    label: 'One highlight on hair',
    package: 'specular',
    techniques: {
      off,
      on: technique("Omits the ring or sheen if the hair's texture or sphere map already has a highlight."),
    },
  },
  metal: {
    label: 'Metal',
    package: 'specular',
    techniques: {
      off,
      on: technique(
        'Bands of light and dark, and a highlight, where metal is marked.',
        specular.specularMetalParameters,
      ),
    },
  },
  inferredMetal: {
    label: 'Inferred metal',
    package: 'specular',
    techniques: { off, on: technique('Without a light map, draws gold and silver trim as metal.') },
  },
  normalMap: {
    label: 'Normal map',
    package: 'specular',
    techniques: { off, on: technique('Relief in highlights and matcaps.', specular.specularNormalMapParameters) },
  },
  matcap: {
    label: 'Matcap',
    package: 'specular',
    techniques: {
      off,
      on: technique('A matcap or sphere map.', specular.specularMatcapParameters),
      regions: technique(
        'A matcap for each region, masked by a map. Without that mask it is drawn as `on`.',
        specular.specularMatcapParameters,
        specular.specularMatcapBlendParameters,
      ),
    },
  },
  stockings: {
    label: 'Stockings',
    package: 'stockings',
    techniques: {
      off,
      map: technique(
        'Sheer fabric where the stockings map marks it.',
        stockings.stockingsTintParameters,
        stockings.stockingsWeaveParameters,
      ),
      procedural: technique(
        'Sheer fabric over the whole material, with a procedural weave.',
        stockings.stockingsTintParameters,
        stockings.stockingsWeaveParameters,
      ),
    },
  },
  inferredStockings: {
    label: 'Inferred stockings',
    package: 'stockings',
    techniques: {
      off,
      on: technique('Without a stockings map, draws parts that are clearly stockings as `procedural`.'),
    },
  },
  rim: {
    label: 'Rim light',
    package: 'ssrim',
    techniques: {
      off,
      oneTap: technique(
        'A rim on the left and right, from one depth sample.',
        rim.rimOneTapParameters,
        rim.rimColorParameters,
      ),
      fourTap: technique('A rim on all sides, from four depth samples.', rim.rimFourTapParameters),
      gradient: technique(
        'A rim at steps in depth, on top and on the side toward the light.',
        rim.rimGradientParameters,
        rim.rimColorParameters,
      ),
      glow: technique(
        'A thin, soft rim at the silhouette, strongest when backlit.',
        rim.rimGlowParameters,
        rim.rimOneTapParameters,
        rim.rimColorParameters,
      ),
      fresnel: technique(
        'A rim from the view angle; needs no depth.',
        rim.rimFresnelParameters,
        rim.rimColorParameters,
      ),
    },
  },
  rimMask: {
    label: 'Rim mask',
    package: 'ssrim',
    techniques: {
      off,
      on: technique("Weakens the rim light in shadow, and by the light map's occlusion.", rim.rimMaskParameters),
    },
  },
  rimShadow: {
    label: 'Rim shadow',
    package: 'ssrim',
    techniques: {
      off,
      on: technique('A tint toward the silhouette, which rounds the lit side.', rim.rimShadowParameters),
    },
  },
  hull: {
    label: 'Outline',
    package: 'outline',
    techniques: {
      off,
      pixels: hullLaw('A width in pixels.', outline.outlinePixelsParameters, outline.outlineDistantParameters),
      world: hullLaw('A width in millimetres.', outline.outlineWorldParameters),
      fov: hullLaw('A constant width on screen within a metre, at any field of view.', outline.outlineFovParameters),
      tangent: hullLaw(
        'A constant width on screen until the view is two metres tall.',
        outline.outlineTangentParameters,
      ),
      squareRoot: hullLaw('Thins with the square root of distance.', outline.outlineSquareRootParameters),
      viewSpace: hullLaw('A width in millimetres, with a painted depth bias.', outline.outlineViewSpaceParameters),
    },
  },
  lineWidths: {
    label: 'Line widths',
    techniques: {
      file: technique("The model's file scales each material's lines, and can switch them off."),
      look: technique("Ignores the line widths in the model's file."),
    },
  },
  hullNormals: {
    label: 'Smooth outline normals',
    package: 'smooth-normals',
    techniques: { off, on: technique('Welded normals keep the outline whole at hard edges.') },
  },
  lineColor: {
    label: 'Line colour',
    techniques: {
      base: technique('A darker shade of the base colour.', outline.outlineBaseColorParameters),
      deep: technique(
        "A darker, richer base colour. If the model's file gives the line a hue, that is used.",
        outline.outlineBaseColorParameters,
      ),
      lit: technique(
        "The base colour, darker away from the light. If the model's file gives the line a hue, that is used.",
        outline.outlineLitColorParameters,
      ),
      ramp: technique("The dark end of the region's ramps.", outline.outlineRampColorParameters),
      flat: technique('One colour.', outline.outlineFlatParameters),
      file: technique(
        "The colour in the model's file. Without one it is drawn as `base`.",
        outline.outlineBaseColorParameters,
      ),
    },
  },
  nearFade: {
    label: 'Outline near fade',
    package: 'outline',
    techniques: { off, on: technique('Outlines fade near the camera.', outline.outlineNearFadeParameters) },
  },
  edges: {
    label: 'Geometric edges',
    package: 'outline',
    techniques: {
      off,
      on: technique(
        'Strokes on silhouettes, boundaries, creases and changes of material.',
        outline.edgeClassifyParameters,
        outline.edgeStrokeParameters,
      ),
    },
  },
  facingLines: {
    label: 'Facing-ratio lines',
    package: 'outline',
    techniques: { off, on: technique('Dark where the surface turns from the eye.', outline.outlineFacingParameters) },
  },
  innerLines: {
    label: 'Inner lines',
    package: 'outline',
    techniques: { off, on: technique("Keeps the base map's texel edges crisp.", outline.outlineInnerParameters) },
  },
  seeThrough: {
    label: 'See-through hair',
    package: 'see-through',
    techniques: { off, on: technique('Brows and eyes show through hair.', seeThrough.seeThroughFadeParameters) },
  },
  fade: {
    label: 'Fade',
    package: 'see-through',
    techniques: {
      off,
      on: technique(
        'Fades the character by dithering, so the inside of the model does not show.',
        seeThrough.seeThroughDitherParameters,
      ),
    },
  },
  dissolve: {
    label: 'Dissolve',
    package: 'see-through',
    techniques: {
      off,
      on: technique('Burns away from the feet up, along a glowing edge.', seeThrough.seeThroughDissolveParameters),
    },
  },
  selfShadow: {
    label: 'Self-shadow',
    package: 'lighting',
    techniques: {
      off,
      on: technique(
        'Shadows that the character casts on itself.',
        lighting.shadowPositionParameters,
        lighting.shadowEdgeParameters,
      ),
    },
  },
  bloomSource: {
    label: 'Bloom source',
    package: 'post',
    techniques: {
      off,
      emission: technique('Only the emission blooms.', own.bloomSourceParameters),
      bright: technique('Any colour above the threshold blooms.', own.bloomSourceParameters),
    },
  },
} satisfies Record<string, Effect>;
