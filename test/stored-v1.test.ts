// Users keep files like this fixture for years. It must never be edited to suit the code.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fence, toGeoJSON } from '../packages/core/src';

const file = JSON.parse(readFileSync(new URL('fixtures/stored-v1.json', import.meta.url), 'utf8'));

// prettier-ignore
const ANSWERS = {
  holed: { inside: [[2, 2]], boundary: [[4, 5], [10, 3]], outside: [[5, 5]] },
  // Halfway along the rhumb line, the latitude is atan(sinh(asinh(tan 60°) / 2)) = 35.264°.
  mercator: { inside: [[30, 35.26]], outside: [[30, 35.27]] },
  // The great circle peaks at atan(tan 45° / cos 45°) = 54.736°.
  geodesic: { inside: [[45, 54.73]], outside: [[45, 54.74]] },
  planar: { inside: [[100, 200], [1100, 200]], boundary: [[200, 150]], outside: [[460, 10]] },
  shortest: { inside: [[180, 5]], outside: [[0, 5]] },
  literal: { inside: [[0, 5]], outside: [[180, 5]] },
  nonzero: { inside: [[5, 5]], outside: [[11, 5]] },
  pole: { inside: [[0, -89], [50, 29]], outside: [[50, 31]] },
  box: { inside: [[180, 0], [-31, 0]], boundary: [[80, 10]], outside: [[0, 0]] },
  // 0.1 radians are 5.7296°. The polygons of both circles are diamonds, so reading those would fail here.
  cap: { inside: [[4, 4]], outside: [[4.1, 4.1]] },
  disc: { inside: [[503, 503]], boundary: [[503, 504]], outside: [[504, 504]] },
  12: { outside: [[0, 0]] },
};

test.each(file.features)('the version 1 feature $id keeps its answers, also when stored again', (feature) => {
  for (const zone of [fence(feature), fence(toGeoJSON(feature))]) {
    for (const [where, points] of Object.entries(ANSWERS[feature.id])) {
      for (const point of points) expect(zone.locate(point), String(point)).toBe(where);
    }
  }
});

test('a version 1 collection is written back as it was read, but for the polygons of circles', () => {
  const withoutCircles = ({ features }) => features.map((f) => (f.ringfence.circle ? { ...f, geometry: null } : f));
  expect(withoutCircles(toGeoJSON(file))).toEqual(withoutCircles(file));
});
