import { check } from '../check';
import { at, square } from '../places';
import { holds } from './containment';

const disc = (lng: number, count: number) =>
  Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count).map((angle) =>
    at(5 * Math.sin(angle), lng + 5 * Math.cos(angle)),
  );

export const edits = [
  // Small and large rings are cached differently, and only a ring that is asked often gets an index.
  ...[5, 400].map((count) =>
    check(`a polygon of ${count} vertices follows every kind of edit, after every other`, (driver, ringfence) => {
      const ways = Object.entries(driver.ringEdits);
      const polygon = driver.polygon([disc(0, count)]);
      let [here, there] = [0, 40];
      for (const [name, edit] of ways.flatMap((first) => ways.flatMap((second) => [first, second]))) {
        for (let i = 0; i < 50; i++) holds(ringfence, polygon, [at(0, here)], []);
        edit(polygon, disc(there, count));
        holds(ringfence, polygon, [at(0, there)], [at(0, here)], `after ${name}`);
        [here, there] = [there, here];
      }
    }),
  ),

  check('a polygon follows a new hole', (driver, ringfence) => {
    for (const count of [5, 400]) {
      const polygon = driver.polygon([disc(0, count)]);
      holds(ringfence, polygon, [at(0, 0)], []);
      driver.addRing(polygon, square(-1, -1, 2).reverse());
      holds(ringfence, polygon, [at(0, 2)], [at(0, 0)]);
    }
  }),

  check('a rectangle follows its bounds', (driver, ringfence) => {
    const rectangle = driver.rectangle({ west: 0, south: 0, east: 10, north: 10 });
    holds(ringfence, rectangle, [at(5, 5)], [at(5, 15)]);
    driver.setBox(rectangle, { west: 10, south: 0, east: 20, north: 10 });
    holds(ringfence, rectangle, [at(5, 15)], [at(5, 5)]);
  }),

  check('a circle follows its radius and its centre', (driver, ringfence) => {
    const circle = driver.circle(at(0, 0), 100_000);
    holds(ringfence, circle, [at(0, 0)], [at(0, 1)]);
    driver.setRadius(circle, 120_000);
    holds(ringfence, circle, [at(0, 1)], [at(0, 3)]);
    driver.setCenter(circle, at(0, 2));
    holds(ringfence, circle, [at(0, 3)], [at(0, 0)]);
  }),
];
