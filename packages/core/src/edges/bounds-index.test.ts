import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded, wrap } from '../../test/arbitraries';
import { BoundsIndex, mayHold } from './bounds-index';

const whole = (min, max) => fc.integer({ min, max }).map((tens) => 10 * tens);
const box = fc
  .tuple(whole(-18, 18), whole(-8, 4), whole(0, 20), whole(0, 4))
  .map(([west, south, width, height]) => [west, south, wrap(west + width), south + height]);

/** By walking east from the west side, in whole numbers. */
function holds([west, south, east, north], x, y) {
  const eastOf = (lng) => (lng - west + 1080) % 360;
  return y >= south && y <= north && eastOf(x) <= eastOf(east);
}

test('it finds exactly the bounds that hold a point, across 180° too', () => {
  const property = fc.property(fc.array(box, { size: 'large' }), whole(-40, 40), whole(-8, 8), (boxes, x, y) => {
    const wanted = boxes.flatMap((each, i) => (holds(each, x, y) ? [i] : []));
    expect(new BoundsIndex(boxes, false).at(x, y)).toEqual(wanted);
    expect(boxes.flatMap((each, i) => (mayHold(each, [x, y]) ? [i] : []))).toEqual(wanted);
  });
  fc.assert(property, seeded(200));
});
