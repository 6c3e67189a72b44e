// Draws docs/images/edge-models.svg. The lines and the verdicts are Ringfence's own.
import fs from 'node:fs';
import { join } from 'node:path';
import { feature } from 'topojson-client';
import { runnerImport } from 'vite';
import atlas from 'world-atlas/land-110m.json' with { type: 'json' };
import { entries, root } from './project.js';

const { fence, toGeoJSON } = (await runnerImport(join(root, entries.index))).module;

// prettier-ignore
const TRIANGLE = [[0, 0], [60, 0], [60, 60]];
const POINT = [30, 40];
const [SIZE, GAP, TOP] = [280, 16, 42];
const COLOURS = { lnglat: '#cf4410', mercator: '#0b7a6b', geodesic: '#5b46c9' };

const { sin, cos, tan, log, hypot, min, max, PI } = Math;
const radians = (degrees) => (degrees * PI) / 180;

/** Seen from above the middle of the great-circle edge, which therefore looks straight. The far side is pushed out to the rim. */
function globe(lng, lat) {
  const [east, north, tilt] = [lng - radians(19.1066), lat, radians(33.2109)];
  const x = cos(north) * sin(east);
  const y = cos(tilt) * sin(north) - sin(tilt) * cos(north) * cos(east);
  const isNear = sin(tilt) * sin(north) + cos(tilt) * cos(north) * cos(east) > 0;
  return isNear ? [x, y] : [x / hypot(x, y), y / hypot(x, y)];
}

const views = [
  { edges: 'lnglat', title: 'in degrees', project: (lng, lat) => [lng, lat] },
  { edges: 'mercator', title: 'on a web map', project: (lng, lat) => [lng, log(tan(PI / 4 + lat / 2))] },
  { edges: 'geodesic', title: 'over the globe', project: globe },
];

const ringsOf = (shape, options) => {
  const { type, coordinates } = toGeoJSON(shape, { ...options, portable: true, tolerance: 5000 }).geometry;
  return type === 'Polygon' ? coordinates : coordinates.flat();
};
const land = ringsOf(feature(atlas, atlas.objects.land).features[0])
  .filter((ring) => ring.some(([lng, lat]) => lng > -30 && lng < 90 && lat > -15 && lat < 75))
  .map((ring) => ring.map(([lng, lat]) => [max(-60, min(140, lng)), max(-40, min(82, lat))]));
const steps = (from, to, by) => Array.from({ length: (to - from) / by + 1 }, (_, i) => from + i * by);
const graticule = [
  ...steps(-60, 120, 15).map((lng) => steps(-30, 80, 5).map((lat) => [lng, lat])),
  ...steps(-15, 75, 15).map((lat) => steps(-60, 120, 5).map((lng) => [lng, lat])),
];

/** The triangle's long edge under one model, as a line of many positions. */
function longEdge(edges) {
  const between = ringsOf(TRIANGLE, { edges })[0].filter(([lng, lat]) => lng < 60 && lat > 0);
  const inner = between.length ? between.sort(([a], [b]) => a - b) : steps(2, 58, 2).map((step) => [step, step]);
  return [TRIANGLE[0], ...inner, TRIANGLE[2]];
}

function panel({ edges, title, project }, index) {
  const flat = ([lng, lat]) => project(radians(lng), radians(lat));
  const [[x0, y0], [x1, y1]] = [flat(TRIANGLE[0]), flat(TRIANGLE[2])];
  const scale = (0.8 * SIZE) / (y1 - y0);
  const pixel = (position) => {
    const [x, y] = flat(position);
    return [SIZE / 2 + (x - (x0 + x1) / 2) * scale, SIZE / 2 - (y - (y0 + y1) / 2) * scale].map((n) => +n.toFixed(1));
  };
  const path = (lines, style) =>
    `<path d="${lines.map((line) => `M${line.map(pixel).join(' ')}`).join('')}" ${style}/>`;
  const dot = (position, style) => `<circle cx="${pixel(position)[0]}" cy="${pixel(position)[1]}" r="4" ${style}/>`;
  const sides = [...steps(0, 60, 5).map((lat) => [60, 60 - lat]), ...steps(0, 60, 5).map((lng) => [60 - lng, 0])];
  return `<g transform="translate(${GAP + index * (SIZE + GAP)} ${TOP})">
<text y="-14"><tspan fill="${COLOURS[edges]}" font-weight="700">'${edges}'</tspan> is straight ${title}</text>
<svg width="${SIZE}" height="${SIZE}" fill="none"><rect width="${SIZE}" height="${SIZE}" fill="#d3e5ec"/>
${path(land, 'fill="#fbfaf5" fill-rule="evenodd"')}
${path(graticule, 'stroke="#14262b" stroke-opacity=".12"')}
${path([[...longEdge(edges), ...sides]], `fill="${COLOURS[edges]}" fill-opacity=".16"`)}
${views.map((view) => path([longEdge(view.edges)], `stroke="${COLOURS[view.edges]}" stroke-width="${view.edges === edges ? 3 : 1.2}"`)).join('\n')}
${[TRIANGLE[0], TRIANGLE[2]].map((end) => dot(end, 'fill="#fff" stroke="#14262b"')).join('')}${dot(POINT, 'fill="#14262b"')}</svg>
<text y="${SIZE + 24}">The black point is <tspan font-weight="700">${fence(TRIANGLE, { edges }).locate(POINT)}</tspan></text></g>`;
}

const [width, height] = [3 * SIZE + 4 * GAP, TOP + SIZE + 40];
fs.writeFileSync(
  join(root, 'docs/images/edge-models.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif" font-size="14" fill="#14262b">
<title>One edge, from (0, 0) to (60, 60), under three edge models</title>
<rect width="${width}" height="${height}" rx="8" fill="#fff"/>
${views.map(panel).join('\n')}
</svg>
`,
);
