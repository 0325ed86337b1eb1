// How far a fragment is from dissolving, about -1..1. Discard it below 0, in every pass.
//   noise      0..1, from seeThroughDissolveNoise or a map
//   height     0..1, from where the dissolve starts to where it ends; values outside are clamped
//   amount     0..1: 0 drops nothing, and 1 everything
//   heightMix  0..1, from noise alone to height alone
float seeThroughDissolve(float noise, float height, float amount, float heightMix) {
  return mix(noise, clamp(height, 0.0, 1.0), heightMix) - amount - 0.01 * step(1.0, amount);
}
#pragma glslify: export(seeThroughDissolve)
