import type { Credits } from '@celkit/character';
import { type Json, listIn, objectAt, textOf } from './json.ts';
import type { Source } from './Source.ts';

/** A field of a VRM's terms, its label, and what it means when it is left out. */
type Term = [field: string, label: string, fallback?: string | boolean];

// The misspelt field names are the specification's own.
const vrm0Terms: Term[] = [
  ['allowedUserName', 'Who may perform as it'],
  ['commercialUssageName', 'Commercial use'],
  ['violentUssageName', 'Violent use'],
  ['sexualUssageName', 'Sexual use'],
  ['otherLicenseUrl', 'Licence terms'],
  ['otherPermissionUrl', 'Further permissions'],
];
const vrm1Terms: Term[] = [
  ['avatarPermission', 'Who may perform as it', 'onlyAuthor'],
  ['commercialUsage', 'Commercial use', 'personalNonProfit'],
  ['creditNotation', 'Credit', 'required'],
  ['allowRedistribution', 'Redistribution', false],
  ['modification', 'Modification', 'prohibited'],
  ['allowExcessivelyViolentUsage', 'Excessively violent use', false],
  ['allowExcessivelySexualUsage', 'Excessively sexual use', false],
  ['allowPoliticalOrReligiousUsage', 'Political or religious use', false],
  ['allowAntisocialOrHateUsage', 'Antisocial or hateful use', false],
  ['otherLicenseUrl', 'Further terms'],
  ['thirdPartyLicenses', 'Third-party licences'],
];

function describeTerms(meta: Json, terms: Term[]): string[] {
  return terms.flatMap(([field, label, fallback]) => {
    const value = meta[field] ?? fallback;
    const text = typeof value === 'boolean' ? (value ? 'Allow' : 'Disallow') : textOf(value);
    if (!text) return [];
    const isKeyword = /^[a-z]+$/i.test(text);
    return [`${label}: ${isKeyword ? text.replace(/\B[A-Z]/g, ' $&').toLowerCase() : text}`];
  });
}

function joined(items: unknown[], separator: string): string | undefined {
  return textOf(items.filter(textOf).join(separator));
}

export function readCredits({ json, vrm0, vrm1 }: Source): Credits {
  const meta = objectAt(vrm1 ?? vrm0, 'meta');
  if (vrm1) {
    const licence = joined([meta.licenseUrl, meta.copyrightInformation, ...describeTerms(meta, vrm1Terms)], '\n');
    return { title: textOf(meta.name), author: joined(listIn(meta.authors), ', '), licence };
  }
  if (vrm0) {
    const licence = joined([textOf(meta.licenseName)?.replaceAll('_', ' '), ...describeTerms(meta, vrm0Terms)], '\n');
    return { title: textOf(meta.title), author: textOf(meta.author), licence };
  }
  // Sketchfab's downloads state these.
  const { title, author, license } = objectAt(json.asset.extras);
  return { title: textOf(title), author: textOf(author), licence: joined([license, json.asset.copyright], '\n') };
}
