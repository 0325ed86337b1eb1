packages:
  - packages/*
  - sandbox

# Lets `npx pnpm@10 start` and `npx pnpm@10 test` work on a fresh clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
  - sharp
