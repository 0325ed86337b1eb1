import { profiles } from '@celkit/character';
import type { Look } from '@celkit/look';
import { changeModel, identityOf, withGameLook } from '../state/modelEdits.ts';
import type { Session } from '../state/Session.ts';
import type { Model } from '../state/work.ts';
import { type OpenedLook, useLook } from './looks.ts';

export interface LookOptions {
  /** The look on stage is this model's: it stays whole, and any that comes with the model is ignored. */
  keepLook?: boolean;
  /** Whether a game's model may change the built-in look under it. It may unless the look is kept. */
  followsGame?: boolean;
}

const isSame = (a: Look, b: Look): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Settles the look for a model that is about to replace the one on stage. */
export function lookForModel(session: Session, model: Model, own: OpenedLook | undefined, options: LookOptions): void {
  const { keepLook, followsGame = !keepLook } = options;
  const { notices } = session;
  const [leaving, coming] = [session.model ? identityOf(session.model) : session.lastVisitsModel, identityOf(model)];
  const before = session.work.look;
  let look = before;
  if (leaving && !keepLook && session.awaited !== coming.fileName) {
    [look, session.shelf] = changeModel(look, session.shelf, leaving, coming);
  }
  if (!keepLook) session.awaited = undefined;
  if (followsGame && !session.lookChosen) look = withGameLook(look, leaving, coming);
  if (!isSame(look, before)) session.edit({ look });

  if (own && (!isSame(own.look, look) || own.textures.length)) {
    useLook(session, own, model);
    notices.tell('The model brought its own look.', ['Undo', () => session.undo()]);
  } else if (coming.game && look.extends !== before.extends) {
    notices.tell(`The model follows ${profiles[coming.game].title}'s conventions, and opens in that look.`);
  }
}
