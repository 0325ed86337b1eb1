packages:
  - packages/*
  - sandbox

# Lets `npx pnpm@10 start` and `npx pnpm@10 test` work on a fresh clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
  - sharp

# babylon-mmd's parsers need nothing from its peer, Babylon.js.
autoInstallPeers: false
peerDependencyRules:
  ignoreMissing:
    - "@babylonjs/core"
