/** A larger picture is sampled more coarsely, as no screen would show the difference in a line. */
const MAX_CELLS = 1024;
/** A cell's corners, going round it. */
// prettier-ignore
const CORNERS = [[0, 0], [1, 0], [1, 1], [0, 1]];

/** Marching squares: the line along which a grid's values pass `level`, as segments `x, y, x, y` from 0 to 1. */
export function contour(values: Uint8Array, width: number, height: number, level: number): number[] {
  const step = Math.ceil(Math.max(width, height) / MAX_CELLS);
  // Nothing lies beyond the grid, which closes a shape that touches its rim.
  const valueAt = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : values[y * width + x];
  const isIn = (x: number, y: number): boolean => valueAt(x, y) > level;
  const toPart = (at: number, count: number): number => Math.min(Math.max((at + 0.5) / count, 0), 1);
  const segments: number[] = [];

  /** A cell is crossed on two sides or on all four, so the crossings come in pairs. */
  function addCrossings(x: number, y: number): void {
    CORNERS.forEach((corner, i) => {
      const [[x0, y0], [x1, y1]] = [corner, CORNERS[(i + 1) % 4]].map(([a, b]) => [x + a * step, y + b * step]);
      if (isIn(x0, y0) === isIn(x1, y1)) return;
      // Halfway, where a hit test changes its answer too.
      segments.push(toPart((x0 + x1) / 2, width), toPart((y0 + y1) / 2, height));
    });
  }

  for (let y = -step; y < height; y += step) {
    for (let x = -step; x < width; x += step) {
      const first = isIn(x, y);
      if (first !== isIn(x + step, y) || first !== isIn(x, y + step) || first !== isIn(x + step, y + step))
        addCrossings(x, y);
    }
  }
  return segments;
}
