import { ACESFilmicToneMapping, NoToneMapping } from 'three';
import type { Backend, Renderer } from '../draw/backend.ts';

/** Who applies a look's curve and grade: its materials, they through the renderer's ACES, or someone else. */
export type Finish = 'material' | 'beforeAces' | 'none';

/** A post effect, as far as the materials need to know. */
export interface Finisher {
  readonly backend: Backend;
  /** Known from its first picture on. */
  renderer?: Renderer;
  /** Renders into targets since its last picture. */
  idleRenders: number;
  isEnabled(): boolean;
}

export const finishers = new Set<WeakRef<Finisher>>();

/** A frame may draw a few mirrors and cube maps. After more than that, the effect has been left out. */
const mostIdleRenders = 24;

function isAwaited(backend: Backend, renderer: Renderer): boolean {
  let awaited = false;
  for (const reference of finishers) {
    const finisher = reference.deref();
    if (!finisher) finishers.delete(reference);
    else if (finisher.backend === backend && (finisher.renderer ?? renderer) === renderer && finisher.isEnabled())
      awaited = finisher.idleRenders++ < mostIdleRenders || awaited;
  }
  return awaited;
}

/** No picture goes through two curves. The look's wins wherever the renderer's can be passed by, or undone. */
export function chooseFinish(backend: Backend, renderer: Renderer): Finish {
  const isMapped = renderer.toneMapping !== NoToneMapping;
  if (!backend.isOnScreen(renderer)) return isAwaited(backend, renderer) || isMapped ? 'none' : 'material';
  if (!isMapped || renderer.isWebGLRenderer) return 'material';
  return renderer.toneMapping === ACESFilmicToneMapping ? 'beforeAces' : 'none';
}
