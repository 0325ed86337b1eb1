import type { Credits } from '@celkit/character';
import type { MmdModel } from './model.ts';

const maxCommentLength = 8000;
/** A label and a name, with a colon or "by" between them. */
const creditLine = /^(.{0,32}?)(?:\bby\b\s*:?|:)\s*([^\s:].{0,99})/i;
/** Labels of the author, surest first. The last is a bare "by". */
const authorLabels = [
  /モデリング|モデラー|モデル[制製作]|作者|建模|author|creator|modell?(ed|er|ing)/i,
  /[制製]作|作成|著作|模型|제작|made|created|model by/i,
  /^\W*by$/i,
  /model/i,
];
const otherLabel = /name|title|date|version|url|site|page|mail|licen[sc]e|terms|note|comment|名$|名称|日|規約/i;
const saysWho = /(author|creator)('s)? name|作者名/i;

/** MMD has no fields for these: authors put their name and their terms in the comment. */
export function readCredits({ name, comment }: MmdModel): Credits {
  const text = comment.slice(0, maxCommentLength).replace(/\r\n?/g, '\n').trim();
  const credits = text.split('\n').flatMap((line) => {
    const [whole, start, value] = creditLine.exec(line.replaceAll('：', ':')) ?? [];
    if (!whole || value.startsWith('//')) return [];
    const label = `${start}${/^by/i.test(whole.slice(start.length)) ? 'by' : ''}`.trim();
    return otherLabel.test(label) && !saysWho.test(label) ? [] : [{ label, value: value.trim() }];
  });
  const [author] = authorLabels.flatMap((pattern) => credits.find(({ label }) => pattern.test(label))?.value ?? []);
  return { title: name.trim() || undefined, author, licence: text || undefined };
}
