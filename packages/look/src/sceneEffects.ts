import * as lighting from '@celkit/lighting';
import * as outline from '@celkit/outline';
import * as post from '@celkit/post';
import { type Effect, off, technique } from './effect.ts';
import * as own from './ownParameters.ts';

/** Chosen once for the whole picture. */
export const sceneEffects = {
  sun: { label: 'Main light', techniques: { on: technique('One directional light.', own.sunParameters) } },
  world: {
    label: "The world's light",
    techniques: {
      on: technique("How the scene's lights, or a light preset, affect the character.", own.worldParameters),
    },
  },
  extraLights: {
    label: 'Extra lights',
    package: 'lighting',
    techniques: {
      off,
      on: technique("The look's point and spot lights.", lighting.lightBandsParameters, lighting.lightLimitParameters),
    },
  },
  groundShadow: {
    label: 'Ground shadow',
    package: 'lighting',
    techniques: {
      off,
      on: technique(
        'A shadow on the ground. It is not drawn on a transparent background.',
        lighting.shadowGroundParameters,
      ),
    },
  },
  imageLines: {
    label: 'Image-space lines',
    package: 'outline',
    techniques: {
      off,
      on: technique(
        'Lines where the depth, normal or material changes.',
        outline.outlineImageParameters,
        own.imageLineParameters,
      ),
    },
  },
  fog: {
    label: 'Fog',
    package: 'post',
    techniques: {
      off,
      linear: technique('Fog that thickens between two depths.', post.postFogLinearParameters),
      exponential: technique('Fog of even density.', post.postFogExponentialParameters),
    },
  },
  bloom: {
    label: 'Bloom',
    package: 'post',
    techniques: {
      off,
      on: technique('A glow around the bloom sources.', post.postBloomParameters),
      scales: technique(
        'A glow at four scales, added before the tone curve.',
        post.postBloomParameters,
        post.postBloomScalesParameters,
      ),
    },
  },
  toneMap: {
    label: 'Tone mapping',
    package: 'post',
    techniques: {
      off,
      on: technique('Compresses only colours above the shoulder.', post.postToneMapParameters),
      filmic: technique(
        "The games' tone curve, then contrast and saturation.",
        post.postFilmicParameters,
        own.filmicMixParameters,
        post.postGradeParameters,
      ),
    },
  },
} satisfies Record<string, Effect>;

export const lightTypes = { point: lighting.lightPointParameters, spot: lighting.lightSpotParameters };
