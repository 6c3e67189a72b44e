// Draws docs/images/reshape-*.svg: the input of each operation, and beside it Ringfence's own result.
import fs from 'node:fs';
import { join } from 'node:path';
import { feature } from 'topojson-client';
import atlas from 'us-atlas/counties-10m.json' with { type: 'json' };
import { runnerImport } from 'vite';
import { entries, root } from './project.js';

const load = async (entry) => (await runnerImport(join(root, entries[entry]))).module;
const { circle, fence, toGeoJSON } = await load('index');
const { buffer, checkCoverage, difference, intersection, repair, simplify, split, union } = await load('reshape');

const [WIDTH, HEIGHT, MARGIN, ARROW] = [280, 180, 12, 40];
const [TEAL, BLUE, RED, AMBER, GREY] = ['#0b7a6b', '#4353c4', '#e5484d', '#f5a524', '#9aabad'];

const counties = feature(atlas, atlas.objects.counties).features.filter(({ id }) => id.startsWith('54'));
const county = (name) => counties.find(({ properties }) => properties.name === name);
const collection = (features) => ({ type: 'FeatureCollection', features });

const [kanawha, boone] = ['Kanawha', 'Boone'].map(county);
const neighbours = ['Kanawha', 'Boone', 'Fayette', 'Clay', 'Nicholas', 'Raleigh'].map(county);
const range = toGeoJSON(circle([-81.25, 38.3], 22_000));
// prettier-ignore
const road = { type: 'LineString', coordinates: [[-81.98, 38.2], [-81.66, 38.27], [-81.5, 38.42], [-81.15, 38.46]] };
// prettier-ignore
const bowTie = { type: 'Polygon', coordinates: [[[0, 0], [3, 2], [3, 0], [0, 2], [-0.6, 1.2], [-1.4, 1.2], [-0.6, 1.2], [0, 0]]] };
const plan = [...neighbours.slice(0, 4), buffer(neighbours[4], 4000), buffer(neighbours[5], -3000)];
const { gaps, overlaps } = checkCoverage(plan, { within: union(neighbours), tolerance: 1 });

const filled = (shape, colour = TEAL) => [shape, `fill="${colour}" fill-opacity=".22" stroke="${colour}"`];
const solid = (shape, colour) => [shape, `fill="${colour}"`];
const ghost = (shape) => [shape, `stroke="${GREY}" stroke-dasharray="3 3"`];
const each = (shapes) => shapes.map((shape) => filled(shape));
const inTwoColours = (shapes) => shapes.map((shape, i) => filled(shape, i % 2 ? BLUE : TEAL));

/** For each operation, what is painted before it and after it. */
const pictures = {
  union: [inTwoColours([kanawha, range]), [filled(union([kanawha, range]))]],
  intersection: [inTwoColours([kanawha, range]), [ghost(kanawha), ghost(range), filled(intersection(kanawha, range))]],
  difference: [inTwoColours([kanawha, range]), [ghost(range), filled(difference(kanawha, range))]],
  split: [[filled(kanawha), [road, `stroke="${RED}"`]], inTwoColours(split(kanawha, road))],
  buffer: [[filled(boone)], [filled(buffer(boone, 5000)), ghost(boone), filled(buffer(boone, -5000), BLUE)]],
  simplify: [each(neighbours), each(simplify(collection(neighbours), 5000).features)],
  coverage: [
    each(plan),
    [...each(plan), ...gaps.map((gap) => solid(gap, RED)), ...overlaps.map(({ shape }) => solid(shape, AMBER))],
  ],
  repair: [
    [filled(bowTie)],
    inTwoColours(repair(bowTie).coordinates.map((coordinates) => ({ type: 'Polygon', coordinates }))),
  ],
};

function linesOf(shape) {
  const { type, coordinates } = shape.geometry ?? shape;
  return type === 'LineString' ? [coordinates] : type === 'Polygon' ? coordinates : coordinates.flat();
}

/** From a position to the pixels of a panel that holds all the shapes. */
function projectionFor(shapes) {
  const [west, south, east, north] = fence(shapes.flatMap(linesOf).flat()).bounds;
  const [lng0, lat0] = [(west + east) / 2, (south + north) / 2];
  const squeeze = Math.cos((lat0 * Math.PI) / 180);
  const scale = Math.min((WIDTH - 2 * MARGIN) / ((east - west) * squeeze), (HEIGHT - 2 * MARGIN) / (north - south));
  return ([lng, lat]) =>
    [WIDTH / 2 + (lng - lng0) * squeeze * scale, HEIGHT / 2 - (lat - lat0) * scale].map((n) => +n.toFixed(1)).join();
}

for (const [name, [before, after]] of Object.entries(pictures)) {
  const pixel = projectionFor([...before, ...after].map(([shape]) => shape));
  const path = (line) =>
    `M${line
      .map(pixel)
      .filter((point, i, all) => point !== all[i - 1])
      .join(' ')}`;
  const panel = (layers) =>
    layers.map(([shape, style]) => `<path d="${linesOf(shape).map(path).join('')}" ${style}/>`).join('\n');
  const width = 2 * WIDTH + ARROW;
  fs.writeFileSync(
    join(root, `docs/images/reshape-${name}.svg`),
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${HEIGHT}" viewBox="0 0 ${width} ${HEIGHT}" fill="none" fill-rule="evenodd" stroke-width="1.5" stroke-linejoin="round">
<title>Before and after: ${name}</title>
<rect width="${width}" height="${HEIGHT}" rx="8" fill="#fff"/>
${panel(before)}
<path d="M${WIDTH} ${HEIGHT / 2}h${ARROW}m-9-7 9 7-9 7" stroke="#14262b"/>
<g transform="translate(${WIDTH + ARROW})">
${panel(after)}
</g>
</svg>
`,
  );
}
