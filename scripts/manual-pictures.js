// Draws the pictures that open the map-free pages. Shapes are in pixels, and every verdict is Ringfence's own.
import fs from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { entries, root } from './project.js';

const load = async (entry) => (await runnerImport(join(root, entries[entry]))).module;
const { fence, fenceTracker, labelPoint, validate } = await load('index');
const { buffer } = await load('reshape');

const [WIDTH, HEIGHT] = [600, 180];
const [TEAL, BLUE, RED, GREY, INK] = ['#0b7a6b', '#4353c4', '#e5484d', '#9aabad', '#14262b'];
const PLANAR = { edges: 'planar' };

/** Points written as `'x,y x,y'`. */
const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const trace = (line) => `M${line.map((point) => point.map((n) => +n.toFixed(1))).join(' ')}`;

const line = (path, colour) => `<path d="${trace(path)}" stroke="${colour}"/>`;
const outline = (rings, style) => `<path d="${rings.map((ring) => `${trace(ring)}z`).join('')}" ${style}/>`;
const zone = (rings, colour = TEAL) => outline(rings, `fill="${colour}" fill-opacity=".18" stroke="${colour}"`);
const dashed = (rings) => outline(rings, `stroke="${GREY}" stroke-dasharray="4 3"`);
const dot = ([x, y], colour, radius = 4) =>
  `<circle cx="${+x.toFixed(1)}" cy="${+y.toFixed(1)}" r="${radius}" fill="${colour}"/>`;
const text = ([x, y], words, colour = INK, anchor = 'middle') =>
  `<text x="${Math.round(x)}" y="${Math.round(y)}" fill="${colour}" text-anchor="${anchor}">${words}</text>`;

function containment() {
  const rings = [points('60,50 200,10 360,30 380,130 240,170 80,150'), points('180,70 280,60 290,120 190,120')];
  const park = fence(rings, PLANAR);
  const colours = { inside: TEAL, boundary: BLUE, outside: GREY };
  const grid = Array.from({ length: 21 * 9 }, (_, i) => [20 + 20 * (i % 21), 10 + 20 * Math.floor(i / 21)]);
  const legend = Object.entries(colours).flatMap(([place, colour], i) => {
    const contains = park.contains(grid.find((point) => park.locate(point) === place));
    return [dot([460, 62 + 28 * i], colour), text([472, 67 + 28 * i], `${place}: ${contains}`, INK, 'start')];
  });
  const radii = { inside: 3, boundary: 4.5, outside: 2 };
  return [zone(rings), ...grid.map((at) => dot(at, colours[park.locate(at)], radii[park.locate(at)])), ...legend];
}

function measures() {
  const ring = points('90,30 250,14 470,30 480,80 290,72 270,110 420,130 410,166 110,160');
  const bay = fence(ring, PLANAR);
  const label = labelPoint(bay);
  const rulers = points('530,130 350,48').flatMap(([x, y]) => [
    line([[x, y], bay.nearestEdge([x, y]).position], BLUE),
    dot([x, y], BLUE),
    text([x + 10, y + 5], Math.round(bay.distance([x, y])), BLUE, 'start'),
  ]);
  return [zone([ring]), ...rulers, dot(label, INK), text([label[0], label[1] + 22], 'labelPoint')];
}

function validation() {
  const [limit, neighbour] = [points('20,20 110,20 110,130 20,130'), points('70,20 135,30 130,100 80,90')];
  const cases = [
    { rings: [points('20,30 130,120 130,30 20,120')] },
    { rings: [points('15,30 85,20 90,125 20,120'), points('102,55 102,95 135,75')] },
    { rings: [points('40,50 135,40 125,105 50,110')], rules: { within: limit }, other: dashed([limit]) },
    { rings: [points('15,60 100,55 105,130 25,125')], rules: { avoid: [neighbour] }, other: zone([neighbour], GREY) },
  ];
  return cases.map(({ rings, rules, other = '' }, i) => {
    const [{ code, position }] = validate(rings, { ...PLANAR, ...rules }).problems;
    const parts = [other, zone(rings), dot(position, RED, 5), text([75, 160], code)];
    return `<g transform="translate(${150 * i})">${parts.join('')}</g>`;
  });
}

function tracking() {
  const hysteresis = 22;
  const depot = fence(points('130,50 400,44 420,140 150,146'), PLANAR);
  const track = points('30,130 95,112 175,104 225,66 255,36 285,62 315,34 345,68 380,96 480,104 565,84');
  const tracker = fenceTracker([depot], { hysteresis });
  const events = track.flatMap((position, time) => tracker.update('van', position, time));
  return [
    dashed(buffer(depot, hysteresis).geometry.coordinates),
    zone(depot.toJSON().geometry.coordinates),
    text([432, 36], 'hysteresis', '#5b6f72', 'start'),
    line(track, BLUE),
    ...track.map((position) => dot(position, BLUE, 3)),
    ...events.flatMap(({ type, position: [x, y] }) => [dot([x, y], RED, 5), text([x, y + 22], type, RED)]),
  ];
}

for (const draw of [containment, measures, validation, tracking]) {
  fs.writeFileSync(
    join(root, `docs/images/${draw.name}.svg`),
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" fill="none" fill-rule="evenodd" stroke-width="1.5" stroke-linejoin="round" font-family="system-ui, sans-serif" font-size="14">
<rect width="${WIDTH}" height="${HEIGHT}" rx="8" fill="#fff"/>
${draw().join('\n')}
</svg>
`,
  );
}
