import type { Validation } from 'ringfence';
import { check, equal } from '../check';
import { at, BOW_TIE, samePlace, square } from '../places';

const verdict = ({ valid, problems }: Validation) => [valid, ...new Set(problems.map(({ code }) => code))];

export const validation = [
  check('sound shapes are valid, islands and holes included', (driver, ringfence) => {
    const shapes = [
      driver.polygon([square(0, 0, 10), square(0, 20, 5), square(3, 3, 4).reverse()]),
      driver.rectangle({ west: 170, south: 0, east: -170, north: 10 }),
      driver.circle(at(50, 5), 1000),
    ];
    for (const shape of shapes) equal(verdict(ringfence.validateShape(shape)), [true]);
  }),

  check("a crossing is given with its place and the shape's own ring and edge numbers", (driver, ringfence) => {
    const result: Validation = ringfence.validateShape(driver.polygon([square(30, 30, 5), BOW_TIE]));
    equal(verdict(result), [false, 'self-intersection']);
    const [{ position, edges }] = result.problems;
    samePlace(at(position![1], position![0]), at(0, 5));
    // In GeoJSON an island is a part of its own.
    const own = driver.sdk === 'maplibre' ? 'part' : 'ring';
    equal(edges.map((each) => `${each[own]}:${each.edge}`).sort(), ['1:0', '1:2']);
  }),

  check('the verdict follows an edit', (driver, ringfence) => {
    for (const [name, edit] of Object.entries(driver.ringEdits)) {
      const polygon = driver.polygon([BOW_TIE]);
      equal(ringfence.validateShape(polygon).valid, false);
      edit(polygon, square(0, 0, 10));
      equal(verdict(ringfence.validateShape(polygon)), [true], `the verdict after ${name}`);
    }
  }),

  check("rules take the map's own shapes", (driver, ringfence) => {
    // 111 km each way, so about 1.24e10 m².
    const polygon = driver.polygon([square(0, 0, 1)]);
    const judge = (rules: object) => verdict(ringfence.validateShape(polygon, rules));
    const box = (east: number) => driver.rectangle({ west: -1, south: -1, east, north: 2 });
    equal(judge({ minArea: 1.2e10, maxArea: 1.3e10, maxVertices: 4, within: box(2), avoid: [box(0)] }), [true]);
    equal(judge({ minArea: 1.3e10 }), [false, 'min-area']);
    equal(judge({ maxArea: 1.2e10 }), [false, 'max-area']);
    equal(judge({ maxVertices: 3 }), [false, 'max-vertices']);
    equal(judge({ within: box(0.5) }), [false, 'outside-limit']);
    equal(judge({ avoid: [driver.circle(at(0, 0), 1000)] }), [false, 'overlaps-fence']);
  }),

  check('each member of a group is judged alone', (driver, ringfence) => {
    const group = driver.group();
    for (const ring of [square(0, 0, 10), square(5, 5, 10)]) driver.addMember(group, ring);
    equal(verdict(ringfence.validateShape(group)), [true]);
    driver.addMember(group, BOW_TIE);
    const { problems }: Validation = ringfence.validateShape(group);
    const found = problems.map(({ code, feature }) => `${code} in ${feature}`);
    equal(found, ['self-intersection in 2']);
  }),

  check(
    'a hole that winds with its shell draws a warning',
    (driver, ringfence) => {
      const polygon = driver.polygon([square(0, 0, 10), square(3, 3, 4)]);
      equal(verdict(ringfence.validateShape(polygon)), [true, 'hole-winding']);
    },
    { sdk: 'google' },
  ),
];
