import type { Case } from './cases';

/** Good arguments, made afresh for each case, and what takes them. */
export type Call = [args: () => unknown[], run: (...args: any[]) => unknown];

function cycle(key: string | number, holder: any, asList = false): unknown {
  holder[key] = asList ? [holder, holder] : holder;
  return holder;
}

const NUMBERS = [NaN, Infinity, -Infinity, 0, -0, -1, 0.5, 90, -90, 180, -180, 3600, 1e9, 2 ** 53, 1e155, 1e-9, 1e-200];
const EXTREMES = [Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE];
const WORDS = ['', 'text', '1,5', ' 7 ', '1e999', '__proto__', 'constructor', 'Polygon', 'FeatureCollection'];

/** What may stand in for any good value. */
const JUNK: [name: string, make: (good: any) => unknown][] = [
  ...[...NUMBERS, ...EXTREMES, ...WORDS, null, undefined, true].map((value): (typeof JUNK)[0] => [
    typeof value === 'string' ? `"${value}"` : String(value),
    () => value,
  ]),
  ...Object.entries({
    'a symbol': () => Symbol('junk'),
    'a bigint': () => 10n,
    'a function': () => () => 1,
    'an empty list': () => [],
    'an empty object': () => ({}),
    'an object without a prototype': () => Object.create(null),
    'a date': () => new Date(NaN),
    'a set': (good: unknown) => new Set([good]),
    'a DataView': () => new DataView(new ArrayBuffer(16)),
    'a list of bigints': () => new BigInt64Array(8),
    'something with a length': () => ({ length: 2 ** 32 }),
    'a list of nulls': () => [null, null],
    'a list with gaps': (good: any) => Object.assign(new Array(4), { 2: Array.isArray(good) ? good[0] : good }),
    'a vast sparse list': (good: any) => Object.assign(Array.isArray(good) ? [...good] : [], { length: 2 ** 32 - 2 }),
    'a list that holds itself': () => cycle(0, []),
    'a feature that holds itself': () => cycle('geometry', { type: 'Feature' }),
    'a collection that holds itself': () => cycle('features', { type: 'FeatureCollection' }, true),
    'geometries that hold themselves': () => cycle('geometries', { type: 'GeometryCollection' }, true),
    'one list deeper': (good: unknown) => [good],
    'one list shallower': (good: any) => good?.[0],
    '20,000 lists deeper': (good: unknown) => Array.from({ length: 20_000 }).reduce((inner) => [inner], good),
  }),
];

const isPlain = (value: any): boolean => Array.isArray(value) || value?.constructor === Object;

/** The way to each value in plain data. Of a long list, the first two members stand for all. */
function pathsIn(value: any): string[][] {
  const keys = isPlain(value) ? Object.keys(value) : [];
  return (isPlain(value?.[0]) && keys.length > 3 ? keys.slice(0, 2) : keys).flatMap((key) => [
    [key],
    ...pathsIn(value[key]).map((path) => [key, ...path]),
  ]);
}

function replaced(value: any, [key, ...rest]: string[], make: (good: unknown) => unknown): unknown {
  if (key === undefined) return make(value);
  if (!isPlain(value) || !Object.hasOwn(value, key)) return value;
  return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: replaced(value[key], rest, make) });
}

/** Numbers from 0 to 1, the same on every run. */
export function seeded(seed: number): () => number {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/**
 * Each kind of junk in each place of a call's arguments, and then `mixed` seeded cases with junk in several places.
 * The first case has none, and must give an answer.
 */
export function mutations(name: string, [args, run]: Call, mixed = 100): Case[] {
  const random = seeded(9);
  const singles = pathsIn({ ...args() }).flatMap((path) => JUNK.map((junk) => ({ path, junk })));
  const pick = () => singles[Math.floor(random() * singles.length)];
  const plans = [...singles.map((one) => [one]), ...Array.from({ length: mixed }, () => [pick(), pick()])];
  function unchanged(): void {
    try {
      run(...args());
    } catch (error) {
      throw new Error(`Good input was refused: ${error}`, { cause: error });
    }
  }
  return [
    [name, unchanged],
    ...plans.map((plan): Case => [
      `${name} with ${plan.map(({ path, junk }) => `${junk[0]} at ${path.join('.')}`).join(' and ')}`,
      () => run(...plan.reduce((list, { path, junk }) => replaced(list, path, junk[1]) as unknown[], args())),
    ]),
  ];
}
