import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';
import { baseTexelAt, decoded, sampledAt } from './maps.ts';
import { cutout, keptTerm } from './presence.ts';
import { materialTerms, seesThrough } from './surface.ts';

/** Lines are too thin to show more than a colour a vertex, and most of a hull's fragments lie behind the surface. */
function inkTerms(plan: MaterialPlan, presampled: boolean): Terms {
  const { maps, channels } = plan;
  // MToon keeps its width mask in green.
  const masked = maps.outlineWidth && !channels.outlineWidth?.startsWith('outlineWidth');
  return `
    ${materialTerms(plan)}
    ${maps.base ? `vec3 mapColor = ${presampled ? 'meshBase' : decoded(plan, 'base', baseTexelAt(plan, 'baseUv'))};` : ''}
    vec2 mapUv = uv;
    vec3 inkColor = lineColor;
    vec3 radiance = inkColor;
    vec2 glowUv = clipPosition.xy / max(clipPosition.w, 1e-4) * 0.5 * screenAxes.xy + 0.5;
    varying vec3 ink = displayColor;
    float paintedWidth = ${sampledAt(plan, 'outlineWidth', 'uv') ?? '1.0'};
    float lineScale = outlineScale * paintedWidth ${plan.morphed.has('outline') ? '* fileLineColor.a' : ''} ${masked ? '* texture2D(outlineWidthMap, uv).g' : ''};`;
}

const pushing = 'surfacePosition, hullNormal, hullScale, clipFromView';
const laws = {
  off: 'surfacePosition',
  pixels: `outlinePixels(${pushing}, viewSize.y, ...outlinePixels)`,
  world: `outlineWorld(${pushing}, ...outlineWorld)`,
  fov: `outlineFov(${pushing}, ...outlineFov)`,
  tangent: `outlineTangent(${pushing}, ...outlineTangent)`,
  squareRoot: `outlineSquareRoot(${pushing}, ...outlineSquareRoot)`,
  viewSpace: `outlineViewSpace(${pushing}, depthMask, ...outlineViewSpace)`,
};

const distant = 'outlineDistant(surfacePosition, clipFromView, viewSize.y, outlinePixelsThinBelow, ...outlineDistant)';

/** The inverted hull. `presampled` says that the attribute `meshBase` holds this material's base map. */
export function hullGraph(plan: MaterialPlan, presampled = false): Terms {
  const { hull, hullNormals, nearFade } = plan.techniques;
  const smooth = hullNormals === 'on';
  const fades = nearFade === 'on';
  return `
    ${inkTerms(plan, presampled)}
    vec3 smoothPosition = worldPosition;
    vec3 surfacePosition = (viewFromWorld * vec4(${smooth ? 'smoothPosition' : 'worldPosition'}, 1.0)).xyz;
    vec3 hullNormal = (viewFromWorld * vec4(${smooth ? 'smoothNormal' : 'worldNormal'}, 0.0)).xyz;
    vec2 distant = ${hull === 'pixels' ? distant : 'vec2(1.0, 0.0)'};
    float hullScale = meshOutline * lineScale * distant.x;
    float depthMask = ${sampledAt(plan, 'outlineDepthBias', 'uv') ?? '0.0'};
    vec3 pushed = ${laws[hull]};
    vec3 viewPosition = outlineDepthOffset(pushed, clipFromView, outlineDepthOffsetOffset + distant.y);

    float alpha = ${fades ? 'outlineNearFade(depth, nearPlane, ...outlineNearFade)' : '1.0'};
    ${keptTerm(plan, fades && 'alpha - 0.01', cutout(plan))}
    vec4 pixel = vec4(ink, alpha${seesThrough(plan) ? ' * cover' : ''});`;
}

/** Strokes on the mesh's edges. `meshStroke` holds a quad's corner, the edge's flags, and the outline's scale there. */
export function edgeGraph(plan: MaterialPlan): Terms {
  const inView = (point: string): string => `(viewFromWorld * vec4(${point}, 1.0)).xyz`;
  return `
    ${inkTerms(plan, false)}
    varying vec3 drawnPoint = mix(edgeStart, edgeEnd, meshStroke.x);
    vec3 drawnNormal = eye.xyz - drawnPoint * eye.w;
    vec3 start = ${inView('edgeStart')};
    vec3 end = ${inView('edgeEnd')};
    float weight = edgeClassify(
      start, end, ${inView('edgeLeft')}, ${inView('edgeRight')}, meshStroke.z, clipFromView, ...edgeClassify);
    varying float strokeWidth = edgeWidth(
      mix(start, end, meshStroke.x), weight * meshStroke.w * lineScale, clipFromView, viewSize.y, ...edgeStroke);
    vec3 viewPosition = edgeCorner(start, end, meshStroke.xy, strokeWidth, clipFromView, viewSize.y, ...edgeStroke);
    varying vec4 strokeAt = edgeCoordinates(viewPosition, start, end, clipFromView, viewSize.y);

    float coverage = edgeStroke(
      strokeAt * fragCoord.w, bindPosition, strokeWidth, viewSize.y / bufferSize.y, ...edgeStroke);
    vec4 stroke = vec4(ink, coverage);
    vec4 pixel = stroke;`;
}
