import { expect, test } from 'vitest';
import { terraDrawValidation } from './terra-draw';

const polygon = (text, properties = {}, id?) => {
  const ring = text.split(' ').map((pair) => pair.split(',').map(Number));
  const geometry = { type: 'Polygon', coordinates: [[...ring, ring[0]]] };
  return { type: 'Feature', id, properties: { mode: 'polygon', ...properties }, geometry };
};
const SQUARE = '0,0 4,0 4,4 0,4';
const BOW_TIE = '0,0 4,0 0,4 4,4';
const [provisional, finish] = [{ updateType: 'provisional' }, { updateType: 'finish' }];
const dragged = (text) => polygon(text, { selected: true });

test.each([
  [{ mode: 'strict' }, undefined, /mode is "strict"/],
  [{ minarea: 1 }, undefined, /no option "minarea"/],
  [{ minArea: -1 }, undefined, /minArea is -1/],
  [{ edges: 'rhumb' }, undefined, /edges is "rhumb"/],
  [{ avoid: polygon(SQUARE) }, undefined, /a list of shapes/],
  [{ within: { type: 'Point', coordinates: [0, 0] } }, undefined, /Point/],
  [{}, 'log', /onResult is "log"/],
])('bad options throw before any drawing: %j', (options: any, onResult: any, message) => {
  expect(() => terraDrawValidation(options, onResult)).toThrow(message);
});

test('a refusal gives its reason, in the wording asked for, to Terra Draw and to onResult', () => {
  const results: unknown[] = [];
  const messages = { 'self-intersection': 'Kanten kreuzen sich.' };
  const validation = terraDrawValidation({ messages }, (result) => results.push(result));
  expect(validation(polygon(BOW_TIE), finish)).toEqual({ valid: false, reason: 'Kanten kreuzen sich.' });
  expect(results).toMatchObject([{ valid: false, phase: 'finish', problems: [{ position: [2, 2] }] }]);
});

test('points and lines pass, and are skipped in avoid', () => {
  const point = { type: 'Feature', properties: {}, geometry: { type: 'Point', coordinates: [1, 1] } };
  const validation = terraDrawValidation({ minArea: 1, avoid: [point] });
  expect(validation(point, finish).valid).toBe(true);
  expect(validation(polygon(SQUARE), finish).valid).toBe(true);
});

test('a ring of one position is judged as a first corner', () => {
  const validation = terraDrawValidation({ within: polygon(SQUARE), avoid: [polygon('2,2 4,2 4,4 2,4')], minArea: 1 });
  const mayStart = (position) =>
    validation({ type: 'Feature', geometry: { type: 'Polygon', coordinates: [[position]] } }, { updateType: 'commit' })
      .valid;
  expect(
    [
      [1, 1],
      [5, 1],
      [3, 3],
    ].map(mayStart),
  ).toEqual([true, false, false]);
});

test('an edit of a shape never seen before must be valid', () => {
  expect(terraDrawValidation()(dragged(BOW_TIE), provisional).valid).toBe(false);
  expect(terraDrawValidation()(dragged(SQUARE), provisional).valid).toBe(true);
  expect(terraDrawValidation({ mode: 'warn' })(dragged(BOW_TIE), provisional).valid).toBe(true);
});

test("one broken shape's errors do not excuse another's", () => {
  const validation = terraDrawValidation();
  validation(polygon('10,0 14,0 10,4 14,4', {}, 'broken'), provisional);
  validation(polygon(SQUARE, {}, 'sound'), provisional);
  expect(validation(dragged('0,0 4,0 -2,2 0,4'), provisional).valid).toBe(false);
  expect(validation(dragged('10,0 14,0 10,4 15,4'), provisional).valid).toBe(true);
});

test('a member of avoid with the id of the edited shape is that shape, whatever its coordinates', () => {
  const edit = (id) => {
    const validation = terraDrawValidation({ avoid: [polygon('1,1 2,1 2,2', {}, id)] });
    validation(polygon('5,0 9,0 9,4 5,4', {}, 'zone'), provisional);
    return validation(dragged(SQUARE), provisional).valid;
  };
  expect([edit('zone'), edit('other')]).toEqual([true, false]);
});
