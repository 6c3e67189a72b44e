import { check, equal, sameItems } from '../check';
import { at, square, WORLD } from '../places';
import { holds } from './containment';

export const groups = [
  check('a group holds what any member holds, also where they overlap', (driver, ringfence) => {
    const group = driver.group();
    holds(ringfence, group, [], [at(7, 7)]);
    const [first] = [square(0, 0, 10), square(5, 5, 10)].map((ring) => driver.addMember(group, ring));
    holds(ringfence, group, [at(1, 1), at(7, 7), at(14, 14)], [at(1, 14)]);
    holds(ringfence, first, [at(1, 1)], [at(14, 14)]);
    const union = ringfence.toFence(group);
    equal([union.contains([7, 7]), union.contains([14, 14]), union.contains([14, 1])], [true, true, false]);
    const markers = [at(1, 14), at(7, 7)].map((place) => driver.marker(place));
    sameItems(ringfence.markersInside(group, markers), [markers[1]]);
  }),

  check('shapesAt gives the topmost first, on a map or off it', async (driver, ringfence) => {
    for (const group of [driver.group(await driver.map(WORLD)), driver.group()]) {
      const [bottom, , top] = [0, 30, 5].map((corner) => driver.addMember(group, square(corner, corner, 10)));
      sameItems(ringfence.shapesAt(group, at(7, 7)), [top, bottom]);
      sameItems(ringfence.shapesAt(group, driver.marker(at(1, 1))), [bottom]);
      sameItems(ringfence.shapesAt(group, at(20, 20)), []);
    }
  }),

  check('a group follows members that come, change and go', (driver, ringfence) => {
    const group = driver.group();
    const member = driver.addMember(group, square(0, 0, 10));
    holds(ringfence, group, [at(5, 5)], [at(25, 25), at(45, 45)]);
    const added = driver.addMember(group, square(40, 40, 10));
    driver.editMember(member, square(20, 20, 10));
    holds(ringfence, group, [at(25, 25), at(45, 45)], [at(5, 5)]);
    driver.removeMember(group, added);
    holds(ringfence, group, [at(25, 25)], [at(45, 45)]);
    sameItems(ringfence.shapesAt(group, at(45, 45)), []);
  }),

  check('a large group follows members that come, change and go', async (driver, ringfence) => {
    for (const group of [driver.group(await driver.map(WORLD)), driver.group()]) {
      const row = Array.from({ length: 60 }, (_, i) => driver.addMember(group, square(i, i, 0.5)));
      const membersAt = (degrees: number) => ringfence.shapesAt(group, at(degrees + 0.25, degrees + 0.25));
      row.forEach((member, i) => sameItems(membersAt(i), [member]));
      driver.editMember(row[9], square(3, 3, 0.5));
      const added = driver.addMember(group, square(3, 3, 0.5));
      driver.removeMember(group, row[20]);
      sameItems(membersAt(3), [added, row[9], row[3]]);
      holds(ringfence, group, [at(3.25, 3.25), at(59.25, 59.25)], [at(9.25, 9.25), at(20.25, 20.25)]);
    }
  }),
];
