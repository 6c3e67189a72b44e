type Point = readonly [x: number, y: number, ...rest: unknown[]];

/** Above this many points a line is written in whole pixels, which is far quicker and looks no different. */
const DENSE = 500;

/** One pass of Sutherland and Hodgman's clipping. `side` counts left, top, right and bottom. */
function clipToSide(points: Point[], side: number, limit: number, isClosed: boolean): Point[] {
  const axis = side % 2 ? 1 : 0;
  const isIn = (point: Point): boolean => (side < 2 ? point[axis] >= limit : point[axis] <= limit);
  if (points.every(isIn)) return points;
  const clipped: Point[] = [];
  points.forEach((b, i) => {
    const a = i || isClosed ? points.at(i - 1)! : b;
    if (isIn(a) !== isIn(b)) {
      const t = (limit - a[axis]) / (b[axis] - a[axis]);
      clipped.push([a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]);
    }
    if (isIn(b)) clipped.push(b);
  });
  return clipped;
}

/** SVG path data for the part of a line that lies in a box. */
export function clippedPath(line: Point[], box: number[], isClosed: boolean): string {
  const points = box.reduce((rest, limit, side) => clipToSide(rest, side, limit, isClosed), line);
  const round = points.length > DENSE ? Math.round : (value: number) => Math.round(value * 10) / 10;
  const text = points.map((point) => `${round(point[0])},${round(point[1])}`).join('L');
  return text && `M${text}${isClosed ? 'Z' : ''}`;
}
