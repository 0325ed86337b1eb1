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

/**
 * A material's graph with `ink`, the encoded colour of its lines, worked out once a vertex. Lines are too thin to
 * show more, and most of a hull's fragments lie hidden behind the surface.
 */
function inkedGraph(plan: MaterialPlan): Graph {
  const { vertex, fragment } = materialGraph(plan);
  const ink = `postSrgbEncode(${finished('lineColor', plan.scene)})`;
  return { vertex: { ...fragment, ...vertex, 'vec2 baseUv': 'uv', 'vec3 ink': ink }, fragment };
}

/** The inverted hull. `presampled` says that the attribute `meshBase` holds this material's base map. */
export function hullGraph(plan: MaterialPlan, presampled = false): Graph {
  const { hull, hullNormals, nearFade } = plan.techniques;
  const { vertex, fragment } = inkedGraph(plan);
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
      ...(presampled && { 'vec3 mapColor': 'meshBase' }),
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
      'vec4 pixel': `vec4(ink, alpha${seesThrough(plan) ? ' * cover' : ''})`,
    },
  };
}

/** Strokes on the mesh's edges. `meshStroke` holds a quad's corner, the edge's flags, and the outline's scale there. */
export function edgeGraph(plan: MaterialPlan): Graph {
  const { vertex, fragment } = inkedGraph(plan);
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
      'float coverage':
        'edgeStroke(strokeAt * fragCoord.w, bindPosition, strokeWidth, viewSize.y / bufferSize.y, edgeStrokeTaper, edgeStrokeBrush, edgeStrokeFrequency)',
      'vec4 pixel': 'vec4(ink, coverage)',
    },
  };
}
