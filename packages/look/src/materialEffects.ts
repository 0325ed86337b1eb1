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
      on: technique('The base colour, and stand-ins for missing maps.', own.surfaceParameters),
      hidden: technique('The material is not drawn.'),
    },
  },
  tuning: {
    label: "The model's own values",
    techniques: { off, on: technique("A game's material takes the values that suit its maps, and those of its JSON.") },
  },
  gameGrade: {
    label: "The game's grade",
    techniques: {
      off,
      on: technique(
        "A game's character with light maps takes the grade, highlights and lines that they were painted for.",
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
    techniques: { off, on: technique('The maps are read in one cell of a grid.', face.atlasParameters) },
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
    techniques: { off, on: technique('Without a light map: shadow that stays under the chin and deep in folds.') },
  },
  ramp: {
    label: 'Ramp',
    package: 'ramp',
    techniques: {
      off,
      rows: technique(
        'Cool and warm ramps with a row a region; made from the shade colours where none is painted.',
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
        'Where no ramp is painted: fits the shade colours to the colour under them.',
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
        'Light from nine stated coefficients.',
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
      on: technique('What the material gives off.', ambient.ambientEmissionParameters, own.emissionMaskParameters),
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
        'A map that also paints how sharp the edge is, and where it applies; any other is drawn as `map`.',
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
      shape: technique("Face shading ends where the model's face does."),
      height: technique('Face shading fades out below the head.', face.faceNeckFadeParameters),
    },
  },
  alwaysLit: {
    label: 'Always lit',
    package: 'face-sdf',
    techniques: {
      off,
      on: technique('Keeps what the mask marks out of the face shadow.', face.faceAlwaysLitParameters),
    },
  },
  expression: {
    label: 'Expression',
    package: 'face-sdf',
    techniques: {
      off,
      on: technique(
        "Blush and gloom, by the expression map, the base map's alpha, or else the place of the eyes.",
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
      toon: technique('Flat on cloth, smooth on metal.', specular.specularToonParameters),
      threshold: technique('A flat highlight of one colour.', specular.specularThresholdParameters),
      region: technique('A tint of the base colour, as soft as its roughness.', specular.specularRegionParameters),
      hybrid: technique('GGX mixed with Blinn-Phong.', specular.specularHybridParameters),
      shaped: technique('A clamped GGX lobe or a painted shape, by region.', specular.specularShapedParameters),
      hairRing: technique('One ring around the head.', specular.specularHairRingParameters),
      hairSheen: technique('A soft sheen along the strands.', specular.specularHairSheenParameters),
    },
  },
  paintedHighlight: {
    label: 'One highlight on hair',
    package: 'specular',
    techniques: { off, on: technique('Leaves the ring or sheen off hair whose texture or sphere map has one.') },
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
    techniques: { off, on: technique('Without a light map: gold and silver trim counts as metal.') },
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
        'A matcap for each region, under a painted mask; with no such mask, as `on`.',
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
        'Where the stockings map says.',
        stockings.stockingsTintParameters,
        stockings.stockingsWeaveParameters,
      ),
      procedural: technique(
        'All over the material, with a computed weave.',
        stockings.stockingsTintParameters,
        stockings.stockingsWeaveParameters,
      ),
    },
  },
  inferredStockings: {
    label: 'Inferred stockings',
    package: 'stockings',
    techniques: { off, on: technique('Without a stockings map: what is clearly sheer is drawn as `procedural`.') },
  },
  rim: {
    label: 'Rim light',
    package: 'ssrim',
    techniques: {
      off,
      oneTap: technique('One depth tap to the side.', rim.rimOneTapParameters, rim.rimColorParameters),
      fourTap: technique('Four depth taps, all around.', rim.rimFourTapParameters),
      gradient: technique('Steps in depth toward the light.', rim.rimGradientParameters, rim.rimColorParameters),
      glow: technique(
        'At the very edge, where a depth tap agrees; strongest against the light.',
        rim.rimGlowParameters,
        rim.rimOneTapParameters,
        rim.rimColorParameters,
      ),
      fresnel: technique('By the angle to the eye; needs no depth.', rim.rimFresnelParameters, rim.rimColorParameters),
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
      fov: hullLaw('Steady within a metre, at any field of view.', outline.outlineFovParameters),
      tangent: hullLaw('Steady until the view is two metres tall.', outline.outlineTangentParameters),
      squareRoot: hullLaw('Thins with the square root of distance.', outline.outlineSquareRootParameters),
      viewSpace: hullLaw('In view space, with a painted depth bias.', outline.outlineViewSpaceParameters),
    },
  },
  lineWidths: {
    label: 'Line widths',
    techniques: {
      file: technique("The model's file scales each material's lines, and can switch them off."),
      look: technique("Every part has the look's lines."),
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
        "The base colour, deepened; or the hue that the model's file states.",
        outline.outlineBaseColorParameters,
      ),
      lit: technique(
        "The base colour, darker away from the light; or the hue that the model's file states.",
        outline.outlineLitColorParameters,
      ),
      ramp: technique("The dark end of the region's ramps.", outline.outlineRampColorParameters),
      flat: technique('One colour.', outline.outlineFlatParameters),
      file: technique("The colour in the model's file, or else as `base`.", outline.outlineBaseColorParameters),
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
      on: technique('Drops pixels in an even pattern, and shows no insides.', seeThrough.seeThroughDitherParameters),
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
      emission: technique('Its emission blooms.', own.bloomSourceParameters),
      bright: technique('Whatever passes the threshold blooms.', own.bloomSourceParameters),
    },
  },
} satisfies Record<string, Effect>;
