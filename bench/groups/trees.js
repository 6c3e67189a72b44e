// Why the core keeps two indexes beside its tree of boxes: each answers its own question with that tree as the peer.
import { fence } from 'ringfence';
import { country, pointsInBox } from '../data.js';
import { internal } from '../internal.js';
import { checkAgreement, race } from '../measure.js';
import { duration, printTable, speedUp } from '../report.js';

const { SegmentTree } = await internal('edges/segment-tree.ts');
const { crossing } = await internal('fence/locate/scan.ts');

const POINTS = 20_000;
const shape = country('Canada');
const canada = fence(shape, { edges: 'planar' });
const [outline] = canada.outlines;
const tree = new SegmentTree(outline);
const xy = pointsInBox(shape, POINTS);

function containsByTree(x, y) {
  let winding = 0;
  for (const segment of tree.above(x, y)) winding += crossing(outline, segment, x, y);
  return winding & 1;
}

function squaredGap(s, x, y) {
  const points = outline.xy;
  const [px, py] = [x - points[2 * s], y - points[2 * s + 1]];
  const [dx, dy] = [points[2 * s + 2] - points[2 * s], points[2 * s + 3] - points[2 * s + 1]];
  const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy)));
  return (px - t * dx) ** 2 + (py - t * dy) ** 2;
}

function distanceByTree(x, y) {
  const { nodes } = tree.runs;
  const count = tree.ends.length / 2;
  const gapTo = (node) =>
    Math.max(nodes[4 * node] - x, x - nodes[4 * node + 2], 0) ** 2 +
    Math.max(nodes[4 * node + 1] - y, y - nodes[4 * node + 3], 0) ** 2;
  let least = Infinity;
  function walk(node) {
    if (node < count) {
      for (let s = tree.ends[2 * node]; s < tree.ends[2 * node + 1]; s++) least = Math.min(least, squaredGap(s, x, y));
      return;
    }
    const child = 2 * (node - count);
    const nearer = gapTo(child) < gapTo(child + 1) ? child : child + 1;
    if (gapTo(nearer) < least) walk(nearer);
    if (gapTo(nearer ^ 1) < least) walk(nearer ^ 1);
  }
  walk(2 * count - 2);
  return Math.sqrt(least);
}

function row(question, index, ...askers) {
  const runs = askers.map((ask) => () => new Float64Array(POINTS).map((_, i) => ask(xy[2 * i], xy[2 * i + 1])));
  checkAgreement(question, ...runs.map((run) => run()), (a, b) => Math.abs(a - b) < 1e-9);
  const [ourMs, treeMs] = race(...runs);
  return {
    Question: question,
    Index: index,
    Time: duration(ourMs / POINTS),
    'Tree of boxes': duration(treeMs / POINTS),
    ...speedUp(ourMs, treeMs, 1.5),
  };
}

printTable('Special indexes beside the tree of boxes, on Canada', [
  row('Containment', 'Grid', (x, y) => +canada.containsXY(x, y), containsByTree),
  row('Distance', 'Tree of turned boxes', (x, y) => Math.abs(canada.distance([x, y])), distanceByTree),
]);
