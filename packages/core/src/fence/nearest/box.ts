// A box turned to lie along its chords. It hugs a smooth border, of which upright boxes would leave ever more to test.
// It is the middle, half width, x, y and z of each of three axes. On the plane there are two axes, and the second is
// the first turned clockwise, so only its middle and half width follow the first's x and y.

export const FLAT_BOX = 6;
export const SOLID_BOX = 15;

/** Three axes: along the chords, across them and up. */
const box = /* @__PURE__ */ new Float64Array(SOLID_BOX);

/** Where each chord starts in `points`. It ends `span` places further on. */
export interface Chords {
  points: Float64Array;
  chords: Int32Array;
  span: number;
}

/** The end of a chord that is furthest from the point at `from`, among a sample of them. */
function furthest({ points, chords, span }: Chords, start: number, end: number, from: number): number {
  let found = from;
  let most = 0;
  for (let i = 2 * start; i < 2 * end; i += ((end - start) >> 4) | 1) {
    const at = chords[i >> 1] + (i & 1) * span;
    let gap = 0;
    for (let k = 0; k < 3; k++) gap += (points[at + k] - points[from + k]) ** 2;
    if (gap > most) {
      found = at;
      most = gap;
    }
  }
  return found;
}

/** Sets the middle and half width of an axis, with room for the chords' bulges and for rounding. */
function fitAxis({ points, chords, span }: Chords, start: number, end: number, at: number): void {
  const x = box[at + 2];
  const y = box[at + 3];
  const z = box[at + 4];
  let low = Infinity;
  let high = -Infinity;
  let size = 0;
  for (let i = start; i < end; i++) {
    const from = chords[i];
    const a = x * points[from] + y * points[from + 1] + z * points[from + 2];
    const b = x * points[from + span] + y * points[from + span + 1] + z * points[from + span + 2];
    const bulge = points[from + 3];
    low = Math.min(low, a - bulge, b - bulge);
    high = Math.max(high, a + bulge, b + bulge);
    size = Math.max(size, Math.abs(points[from]) + Math.abs(points[from + 1]));
  }
  box[at] = (low + high) / 2;
  box[at + 1] = (high - low) / 2 + 4e-15 * (size + Math.abs(low) + Math.abs(high));
}

/** Sets an axis to the direction of a vector. Tells whether that is long enough to have one. */
function setAxis(at: number, x: number, y: number, z: number): boolean {
  const length = Math.sqrt(x * x + y * y + z * z);
  box[at + 2] = x / length;
  box[at + 3] = y / length;
  box[at + 4] = z / length;
  return length > 1e-140;
}

/** Sets an axis square to the first axis and to a vector. */
const setSquareTo = (at: number, x: number, y: number, z: number): boolean =>
  setAxis(at, box[3] * z - box[4] * y, box[4] * x - box[2] * z, box[2] * y - box[3] * x);

/** The box round the chords from `start` up to `end`. The next call overwrites it. */
export function fitBox(all: Chords, start: number, end: number, solid: boolean): Float64Array {
  const { points } = all;
  const a = furthest(all, start, end, all.chords[start]);
  const b = furthest(all, start, end, a);

  /** Fits the box to a direction, and gives its area. */
  function fitAlong(x: number, y: number, z: number): number {
    if (!setAxis(0, x, y, z)) setAxis(0, 1, 0, 0);
    // A chord through the earth's centre has no up of its own.
    const isLevel = solid && Math.abs(box[2] * points[a] + box[3] * points[a + 1] + box[4] * points[a + 2]) < 0.8;
    if (!(isLevel ? setSquareTo(5, points[a], points[a + 1], points[a + 2]) : setSquareTo(5, 0, 0, 1)))
      setAxis(5, 1, 0, 0);
    setSquareTo(10, box[7], box[8], box[9]);
    for (let at = 0; at < (solid ? 15 : 10); at += 5) fitAxis(all, start, end, at);
    if (!solid) box.copyWithin(4, 5, 7);
    return box[1] * box[6];
  }

  const x = points[b] - points[a];
  const y = points[b + 1] - points[a + 1];
  const isWide = Math.abs(x) > Math.abs(y);
  // Scattered islands often fit an upright box better.
  const upright = solid ? Infinity : fitAlong(+isWide, +!isWide, 0);
  if (fitAlong(x, y, points[b + 2] - points[a + 2]) > upright) fitAlong(+isWide, +!isWide, 0);
  return box;
}
