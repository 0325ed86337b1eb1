import type { PreparedCharacter } from '@celkit/character';
import type { Performer } from '../../render/index.ts';
import { coordsOf, type FaceLayout, faceMaterials, faceMesh, type LaidMap, wearersOf } from '../face/faceMap.ts';
import { withAngle } from '../face/masks.ts';
import { resized, unwrap } from '../face/texels.ts';
import type { Workbench } from '../face/Workbench.ts';
import { axisOf } from '../face/wear.ts';
import { memo } from '../state/memo.ts';
import { clamp } from '../state/numbers.ts';
import type { Session } from '../state/Session.ts';
import { FaceSurface, type Hit, lightOnFace } from './FaceSurface.ts';
import { Stroke, type StrokeSettings } from './Stroke.ts';

/** A smaller map is enlarged, so that a fine stroke has texels to lie in. */
const leastSide = 512;
/** Within this many degrees of ahead or behind, shading fades the map out. */
const deadAngle = 8;
const firstAngle = 60;
/** The brush's width, in hundredths of the head's. */
export const brushSizes = { min: 1, max: 50 };

const isDead = (angle: number): boolean => Math.abs(Math.abs(angle) - 90) > 90 - deadAngle;

function enlarged(map: LaidMap): LaidMap {
  const size = { width: Math.max(map.width, leastSide), height: Math.max(map.height, leastSide) };
  const { layout, projection, right } = map;
  return {
    ...size,
    layout,
    projection,
    data: resized(map, size),
    right: right && resized({ ...map, data: right }, size),
  };
}

/** The brush that corrects the face's shadow. Each stroke is a step of undo. */
export class Painter {
  paints: StrokeSettings['paints'] = 'shadow';
  size = 10;
  mirrored = true;
  private stroke?: Stroke;
  private angles?: number[];

  constructor(
    private readonly session: Session,
    private readonly bench: Workbench,
  ) {}

  private readonly surfaceOf = memo((performer: Performer): FaceSurface => {
    const { parts } = performer.prepared;
    // A stroke goes on across an eye or a brow.
    const features = [...parts.keys()].filter((at) => !parts[at].hidden && ['eye', 'brow'].includes(parts[at].role));
    const { indices } = faceMesh(performer.prepared, [...faceMaterials(performer.prepared), ...features]);
    return new FaceSurface(performer, indices);
  });

  private readonly placesOf = memo((prepared: PreparedCharacter, layout: FaceLayout, width: number, height: number) => {
    const wearers = wearersOf(prepared, layout).filter((at) => layout === 'uv' || prepared.parts[at].role === 'eye');
    const mesh = faceMesh(prepared, [...new Set([...faceMaterials(prepared), ...wearers])]);
    return unwrap({ ...mesh, coords: coordsOf(prepared, layout) }, mesh.positions, 3, { width, height });
  });

  get isActive(): boolean {
    return this.session.isPainting && this.bench.map !== undefined;
  }

  /** In metres. */
  get radius(): number {
    return (this.size / 100) * (this.session.model?.prepared.head?.radii[0] ?? 0.08);
  }

  /** Holds the head and the light still, with the light where a stroke shows. */
  start(): void {
    const { session } = this;
    session.player.play(false);
    if (session.performer && isDead(lightOnFace(session.performer, session.light))) session.light.azimuth = firstAngle;
    session.set({ painting: true, circling: false });
  }

  set(fields: Partial<Pick<Painter, 'paints' | 'size' | 'mirrored'>>): void {
    Object.assign(this, fields);
    this.size = clamp(this.size, brushSizes.min, brushSizes.max);
    this.session.changed();
  }

  hit(x: number, y: number): Hit | undefined {
    const { performer, camera } = this.session;
    return performer && this.surfaceOf(performer).hit(camera, x, y);
  }

  /** `opposite` paints light with the shadow brush, and the reverse. */
  press(opposite: boolean): void {
    const { performer, light, notices, history } = this.session;
    const { map, plan } = this.bench;
    if (!performer || !map || !plan) return;
    const { prepared } = performer;
    const angle = lightOnFace(performer, light);
    notices.clear();
    if (isDead(angle)) {
      notices.tell(
        'Move the light to one side first. With the light straight ahead or behind, the face has no shadow edge to paint.',
      );
      return;
    }
    const base = enlarged(map);
    const axis = axisOf(plan, base.layout);
    const paints = (this.paints === 'shadow') === opposite ? 'light' : 'shadow';
    const places = this.placesOf(prepared, base.layout, base.width, base.height);
    history.endGesture();
    this.angles = withAngle(this.bench.angles, angle);
    this.stroke = new Stroke(base, places, { paints, angle, axis, mirrored: this.mirrored });
  }

  /** `weight` scales the brush, for a pen's pressure. */
  drag(hit: Hit | undefined, weight: number): void {
    const { stroke } = this;
    if (!hit) stroke?.lift();
    if (!stroke || !hit) return;
    stroke.lineTo(hit.point, this.radius * weight);
    this.bench.use({ ...stroke.map, angles: this.angles, painted: true, warnings: [] }, 'stroke');
  }

  release(): void {
    this.stroke = undefined;
    this.session.history.endGesture();
    this.session.changed();
  }
}
