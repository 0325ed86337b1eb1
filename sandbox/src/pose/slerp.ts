// The engine allocates for each fraction that passes into or out of a call that it does not inline. So that a
// frame allocates nothing, posing hands fractions over in typed arrays.

/** The spherical blend by `share[0]`, which may be negative or above 1, along the shorter arc. `out` may be `to`. */
export function slerp(out: Float32Array, from: Float32Array, to: Float32Array, share: Float64Array): void {
  const dot = from[0] * to[0] + from[1] * to[1] + from[2] * to[2] + from[3] * to[3];
  let fromWeight = 1 - share[0];
  let toWeight = share[0];
  if (1 - Math.abs(dot) > 1e-6) {
    const arc = Math.acos(Math.abs(dot));
    fromWeight = Math.sin(fromWeight * arc) / Math.sin(arc);
    toWeight = Math.sin(toWeight * arc) / Math.sin(arc);
  }
  if (dot < 0) toWeight = -toWeight;
  for (let part = 0; part < 4; part++) out[part] = fromWeight * from[part] + toWeight * to[part];
}
