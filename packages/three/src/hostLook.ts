import { type Look, resolveScene } from '@celkit/look';

/** What the look leaves to the scene. Every built-in look has some, so they are not logged. */
export function sceneNotes(look: Look, hasPost: boolean): string[] {
  const { techniques } = resolveScene(look);
  const forPost = { bloom: 'bloom', imageLines: 'image-space lines' };
  const names = Object.entries(forPost).flatMap(([key, name]) =>
    techniques[key as keyof typeof forPost] === 'off' ? [] : name,
  );
  return [
    ...(names.length > 0 && !hasPost ? [`To draw the look's ${names.join(' and ')}, add the post effect`] : []),
    ...(techniques.fog === 'off' ? [] : ["The look's fog is not drawn: set scene.fog"]),
    ...(techniques.groundShadow === 'off'
      ? []
      : ["The look's ground shadow is not drawn: give the scene a floor that receives shadows"]),
  ];
}

/** The look without what the scene and the post effect draw. Scenery has no rim, for which it would be drawn twice. */
export function hostLook(
  look: Look,
  { vanishing, finishes, hasPost, isScenery }: Record<'vanishing' | 'finishes' | 'hasPost' | 'isScenery', boolean>,
): Look {
  const { scene, defaults } = look;
  const off = {
    bloom: 'off',
    ...(!finishes && { toneMap: 'off' as const }),
    fog: 'off',
    groundShadow: 'off',
    ...(!hasPost && { imageLines: 'off' as const }),
  } as const;
  const own = {
    ...(vanishing && ({ fade: 'on', dissolve: 'on' } as const)),
    ...(isScenery && ({ rim: 'off', rimShadow: 'off', selfShadow: 'on' } as const)),
  };
  return {
    ...look,
    scene: { ...scene, techniques: { ...scene?.techniques, ...off } },
    defaults: { ...defaults, techniques: { ...defaults?.techniques, ...own } },
  };
}
