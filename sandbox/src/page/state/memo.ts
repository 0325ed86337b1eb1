import { ChangeDetector } from './ChangeDetector.ts';

/** Computes again only when the arguments differ from the last call's. */
export function memo<Inputs extends unknown[], T>(compute: (...inputs: Inputs) => T): (...inputs: Inputs) => T {
  const seen = new ChangeDetector();
  let value: T;
  return (...inputs) => {
    try {
      if (seen.differs(...inputs)) value = compute(...inputs);
      return value;
    } catch (error) {
      seen.forget();
      throw error;
    }
  };
}
