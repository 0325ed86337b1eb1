import type { MaterialPlan } from '../plan/plan.ts';
import type { Graph } from '../shader/link.ts';
import { posedVertex } from './geometry.ts';
import { sampledAt } from './maps.ts';
import { cutoutTerms, finished, hairCover, materialGraph, seesThrough } from './surface.ts';

function paintedWidth(plan: MaterialPlan): string {
  // MToon keeps its width mask in green.
  const mask = plan.maps.outlineWidth && !plan.channels.outlineWidth?.startsWith('outlineWidth');
  return `outlineScale * ${sampledAt(plan, 'outlineWidth', 'uv') ?? '1.0'}${mask ? ' * texture2D(outlineWidthMap, uv).g' : ''}`;
}

function linePixel(plan: MaterialPlan, alpha: string): string {
  return `vec4(postSrgbEncode(${finished('lineColor', plan.scene)}), ${alpha})`;
}

/** The inverted hull. */
export function hullGraph(plan: MaterialPlan): Graph {
  const { hull, hullNormals, nearFade } = plan.techniques;
  const { vertex, fragment } = materialGraph(plan);
  const common = 'surfacePosition, hullNormal, hullScale, clipFromView';
  const laws = {
    off: 'surfacePosition',
    pixels: `outlinePixels(${common}, viewSize.y, outlinePixelsWidth, outlinePixelsThinBelow)`,
    world: `outlineWorld(${common}, outlineWorldWidth)`,
    fov: `outlineFov(${common}, outlineFovWidth)`,
    tangent: `outlineTangent(${common}, outlineTangentWidth)`,
    squareRoot: `outlineSquareRoot(${common}, outlineSquareRootWidth)`,
    viewSpace: `outlineViewSpace(${common}, ${sampledAt(plan, 'outlineDepthBias', 'uv') ?? '0.0'}, outlineViewSpaceWidth, outlineViewSpaceBias)`,
  };
  const smooth = hullNormals === 'on';
  const fades = nearFade === 'on';
  const cutout = cutoutTerms(plan)['float kept'];
  return {
    vertex: {
      ...vertex,
      ...posedVertex(smooth ? 'posedSmooth' : 'posed'),
      ...hairCover,
      'vec3 surfacePosition': '(viewFromWorld * vec4(worldPosition, 1.0)).xyz',
      'vec3 hullNormal': `(viewFromWorld * vec4(${smooth ? 'smoothNormal' : 'worldNormal'}, 0.0)).xyz`,
      'float hullScale': `meshOutline * ${paintedWidth(plan)}`,
      'vec3 viewPosition': `outlineDepthOffset(${laws[hull]}, clipFromView, outlineDepthOffsetOffset)`,
    },
    fragment: {
      ...fragment,
      'float alpha': fades
        ? 'outlineNearFade(depth, nearPlane, outlineNearFadeOffset, outlineNearFadeFadeDistance)'
        : '1.0',
      ...((fades || cutout) && { 'float kept': `min(alpha - 0.01, ${cutout ?? '1.0'})` }),
      'vec4 pixel': linePixel(plan, seesThrough(plan) ? 'alpha * cover' : 'alpha'),
    },
  };
}

/** Strokes on the mesh's edges. `meshStroke` holds a quad's corner, the edge's flags, and the outline's scale there. */
export function edgeGraph(plan: MaterialPlan): Graph {
  const { vertex, fragment } = materialGraph(plan);
  const inView = (texel: string): string => `(viewFromWorld * vec4(texture2D(posedMap, ${texel}).xyz, 1.0)).xyz`;
  return {
    vertex: {
      ...vertex,
      'vec3 start': inView('meshEnds.xy'),
      'vec3 end': inView('meshEnds.zw'),
      'float weight': `edgeClassify(start, end, ${inView('meshWings.xy')}, ${inView('meshWings.zw')}, meshStroke.z, clipFromView, edgeClassifyCreaseAngle, edgeClassifySilhouette, edgeClassifyBoundary, edgeClassifyCrease, edgeClassifyMaterial)`,
      'float strokeWidth': `edgeWidth(mix(start, end, meshStroke.x), weight * meshStroke.w * ${paintedWidth(plan)}, clipFromView, viewSize.y, edgeStrokeWidth, edgeStrokeThinBelow)`,
      'vec3 viewPosition':
        'edgeCorner(start, end, meshStroke.xy, strokeWidth, clipFromView, viewSize.y, edgeStrokeLift)',
      'vec4 strokeAt': 'edgeCoordinates(viewPosition, start, end, clipFromView, viewSize.y)',
      'vec3 bindPosition': 'meshPosition',
    },
    fragment: {
      ...fragment,
      ...cutoutTerms(plan),
      'vec4 pixel': linePixel(
        plan,
        'edgeStroke(strokeAt * fragCoord.w, bindPosition, strokeWidth, viewSize.y / bufferSize.y, edgeStrokeTaper, edgeStrokeBrush, edgeStrokeFrequency)',
      ),
    },
  };
}
