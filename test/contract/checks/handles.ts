import { check, equal, frames, ok, refuses, sameItems, until } from '../check';
import { at, square, WORLD } from '../places';

export const handles = [
  check('a guard that is removed, even twice, leaves no element', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    const ours = () => driver.container(map).querySelectorAll('[class*=ringfence]').length;
    const before = [...driver.container(map).children];
    const handle = ringfence.validateDrawing(map);
    equal(typeof handle.on('validate', () => {}), 'function');
    await frames(2);
    ok(ours(), 'the guard has elements');
    handle.remove();
    handle.remove();
    equal(ours(), 0, 'the number of elements left');
    sameItems([...driver.container(map).children], before, "the container's children");
  }),

  check('a guard refuses unknown modes, rules and events', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    refuses(() => ringfence.validateDrawing(map, { mode: 'veto' }), 'invalid-option', /mode/);
    refuses(() => ringfence.validateDrawing(map, { maxAera: 1 }), 'invalid-option', /maxAera/);
    const handle = ringfence.validateDrawing(map);
    try {
      refuses(() => handle.on('valid', () => {}), 'invalid-option', /validate/);
    } finally {
      handle.remove();
    }
  }),

  // Leaflet has no editing of its own: its guard is tested with each drawing tool.
  ...['block', 'warn'].map((mode) =>
    check(
      `in ${mode} mode a guard judges edits until it is removed, and tells only subscribers`,
      async (driver, ringfence) => {
        const map = await driver.map(WORLD);
        const polygon = driver.polygon([square(0, 0, 10)]);
        polygon.setOptions({ map, editable: true });
        const handle = ringfence.validateDrawing(map, { mode, shapes: [polygon] });
        const heard: unknown[] = [];
        handle.on('validate', ({ phase, valid }: any) => heard.push([phase, valid]));
        handle.on('validate', () => heard.push('unsubscribed'))();
        const [good, crossing] = [at(-2, -2), at(5, 20)];
        const move = (place: typeof good) => polygon.getPath().setAt(0, driver.point(place));
        const corner = () => driver.readPoint(polygon.getPath().getAt(0));
        try {
          move(good);
          await until(() => heard.length === 1);
          move(crossing);
          await until(() => heard.length === 2);
          equal(corner(), mode === 'block' ? good : crossing, 'the corner');
          handle.remove();
          move(at(5, 30));
          await frames(2);
          equal(corner(), at(5, 30), 'the corner without a guard');
          equal(heard.map(String), ['edit,true', 'edit,false'], 'the events');
        } finally {
          handle.remove();
          polygon.setMap(null);
        }
      },
      { sdk: 'google' },
    ),
  ),
];
