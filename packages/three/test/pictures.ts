import { expect } from 'vitest';
import { toByte, toLinear } from '../../../sandbox/test/render/picture.ts';
import { isNear } from '../../../test/examples/picture.ts';

export const background = [205, 214, 230];
/** Pixels of the doll, whose picture is 96 wide. The light comes from the right. */
const places = { face: [52, 42], dress: [56, 78], shadedDress: [28, 78], besideDress: [75, 78] };
export const colorAt = (picture, place) => picture.at(...places[place]);

export const changed = (a, b) => a.where((color, x, y) => !isNear(color, b.at(x, y), 6)).length;
export const covered = (picture, empty = background) => picture.where((color) => !isNear(color, empty)).length;
export const expectSame = (a, b, most = 40) => expect(changed(a, b)).toBeLessThan(most);
/** `from` gives the picture and the column that each column should equal. */
export function expectMadeOf(picture, from, most = 60) {
  const wrong = picture.where((color, x, y) => {
    const [source, column] = from(x) ?? [picture, x];
    return !isNear(color, source.at(column, y), 6);
  });
  expect(wrong.length).toBeLessThan(most);
}
export const scaled = (color, factor) => color.map((byte) => toByte(factor * toLinear(byte)));
