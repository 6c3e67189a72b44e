import { orient2d } from 'robust-predicates';

const bits = new DataView(new ArrayBuffer(8));

/** A double times 2^1074, which is always a whole number. */
export function toInteger(value: number): bigint {
  bits.setFloat64(0, Math.abs(value));
  const pattern = bits.getBigUint64(0);
  const exponent = pattern >> 52n;
  const size = exponent ? (BigInt.asUintN(52, pattern) | (1n << 52n)) << (exponent - 1n) : pattern;
  return value < 0 ? -size : size;
}

export function signOf(value: bigint): number {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

/** `orientation` in whole numbers. Each x comes with what rounding took from it. */
export function slowOrientation(xs: number[], ys: number[], roundings = [0, 0, 0]): number {
  const [ax, bx, x] = xs.map((value, i) => toInteger(value) + toInteger(roundings[i]));
  const [ay, by, y] = ys.map(toInteger);
  return signOf((bx - ax) * (y - ay) - (by - ay) * (x - ax));
}

const isTiny = (value: number): boolean => value !== 0 && Math.abs(value) < 1e-100;

/** Positive if (x, y) is left of the line from a to b, negative if right, 0 if on it. Exact for all doubles. */
export function orientation(ax: number, ay: number, bx: number, by: number, x: number, y: number): number {
  const turn = -orient2d(ax, ay, bx, by, x, y);
  const size = Math.abs(turn);
  if (size > 1e-200 && size < 1e300) return turn > 0 ? 1 : -1;
  // robust-predicates is exact only while no product overflows or underflows.
  if (turn === 0 && !(isTiny(ax) || isTiny(ay) || isTiny(bx) || isTiny(by) || isTiny(x) || isTiny(y))) return 0;
  return slowOrientation([ax, bx, x], [ay, by, y]);
}
