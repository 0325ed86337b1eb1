import type { Plugin } from 'rolldown';

const text = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/.source;
const help = new RegExp(`(?<=\\b(?:help: |label: |technique\\(|hullLaw\\()\\s*)(?:${text})`, 'g');

/** Empties the sentences that describe parameters and techniques, for a package that shows no controls. */
export const withoutHelp: Plugin = {
  name: 'without-help',
  transform: {
    filter: { id: /[\\/](look[\\/]src[\\/]\w+|parameters)\.ts$/ },
    handler: (code) => code.replace(help, "''"),
  },
};
