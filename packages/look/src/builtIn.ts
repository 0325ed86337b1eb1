import type { Look, LookName } from './look.ts';
import genshin from './looks/genshin.json' with { type: 'json' };
import honkai3 from './looks/honkai3.json' with { type: 'json' };
import hybrid from './looks/hybrid.json' with { type: 'json' };
import ink from './looks/ink.json' with { type: 'json' };
import starRail from './looks/star-rail.json' with { type: 'json' };
import zenless from './looks/zenless.json' with { type: 'json' };
import { validateLook } from './validate.ts';

export const builtInLooks: Record<LookName, Look> = {
  'star-rail': validateLook(starRail, 'star-rail.json'),
  genshin: validateLook(genshin, 'genshin.json'),
  honkai3: validateLook(honkai3, 'honkai3.json'),
  zenless: validateLook(zenless, 'zenless.json'),
  hybrid: validateLook(hybrid, 'hybrid.json'),
  ink: validateLook(ink, 'ink.json'),
};
