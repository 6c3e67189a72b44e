// A box turned to lie along its chords. It hugs a smooth border, of which upright boxes would leave ever more to test.
// It is stored as x, y, middle and half width for each of three axes, then the axes' z. On the plane there are two
// axes, and the second, being the first turned clockwise, has no x and y.

export const FLAT_BOX = 6;
export const SOLID_BOX = 16;

type Vector = number[];

const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function unit([x, y, z]: Vector): Vector {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

/** The end of a chord that is furthest from the point at `from`, among a sample of them. */
function furthest(points: Float64Array, chords: Int32Array, span: number, from: number): number {
  let found = from;
  let most = 0;
  for (let i = 0; i < 2 * chords.length; i += (chords.length >> 4) | 1) {
    const at = chords[i >> 1] + (i & 1) * span;
    const gap =
      (points[at] - points[from]) ** 2 +
      (points[at + 1] - points[from + 1]) ** 2 +
      (points[at + 2] - points[from + 2]) ** 2;
    if (gap > most) [found, most] = [at, gap];
  }
  return found;
}

/** The box round the chords that run from each place in `chords` to `span` places further on. */
export function fitBox(
  points: Float64Array,
  chords: Int32Array,
  span: number,
  solid: boolean,
  upright?: boolean,
): number[] {
  const a = furthest(points, chords, span, chords[0]);
  const b = furthest(points, chords, span, a);
  let along = unit([points[b] - points[a], points[b + 1] - points[a + 1], points[b + 2] - points[a + 2]]);
  let across = cross(along, solid ? [points[a], points[a + 1], points[a + 2]] : [0, 0, 1]);
  if (upright || !(Math.hypot(...across) > 0.5)) {
    along = [1, 0, 0];
    across = [0, -1, 0];
  }
  const axes = solid ? [along, (across = unit(across)), cross(along, across)] : [along, across];

  const box: number[] = [];
  for (const [x, y, z] of axes) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < chords.length; i++) {
      const from = chords[i];
      const to = from + span;
      const start = x * points[from] + y * points[from + 1] + z * points[from + 2];
      const end = x * points[to] + y * points[to + 1] + z * points[to + 2];
      low = Math.min(low, Math.min(start, end) - points[from + 3]);
      high = Math.max(high, Math.max(start, end) + points[from + 3]);
    }
    const rounding = 2e-15 * (Math.abs(points[a]) + Math.abs(points[a + 1]) + Math.abs(low) + Math.abs(high));
    box.push(x, y, (low + high) / 2, (high - low) / 2 + rounding);
  }
  if (solid) return [...box, ...axes.map((axis) => axis[2])];
  box.splice(4, 2);
  // Scattered islands often fit an upright box better.
  const other = upright ? box : fitBox(points, chords, span, solid, true);
  return box[3] * box[5] < other[3] * other[5] ? box : other;
}
