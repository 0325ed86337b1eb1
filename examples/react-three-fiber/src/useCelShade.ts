import { type Cel, celShade, type LookInput } from '@celkit/three';
import { useEffect, useState } from 'react';
import type { Object3D } from 'three';

/** Shades a model while its component is mounted. Undefined until it is ready; a fault goes to the error boundary. */
export function useCelShade(model: Object3D, look: LookInput): Cel | undefined {
  const [result, setResult] = useState<Cel | Error>();
  useEffect(() => {
    let mounted = true;
    const shading = celShade(model).catch((error: Error) => error);
    shading.then((outcome) => mounted && setResult(outcome));
    return () => {
      mounted = false;
      setResult(undefined);
      shading.then((outcome) => outcome instanceof Error || outcome.dispose());
    };
  }, [model]);
  if (result instanceof Error) throw result;

  useEffect(() => {
    result?.setLook(look).catch(setResult);
  }, [result, look]);
  return result;
}
