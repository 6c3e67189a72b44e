import { inHalfTurn, takesShortWay } from '../../base/longitude';
import type { FenceOptions, Position } from '../../base/types';
import { MODELS } from '../../edges/model';
import { FlatFence } from '../../fence/fence';
import type { Ring } from '../../geojson/ring';
import type { FlatShape } from '../../input/flat-shape';
import { readShape } from '../../input/shape';
import { areaOf } from '../../measure/area';
import { geometryProblems } from '../../validity/geometry';
import { isError } from '../../validity/problems';
import type { NodePolygon } from './assembly';
import { glue, sweptBy, type GluedRing } from './glue';
import type { WorldMap } from './world-map';

/** Valid polygons with closed rings, and the options to read them with. */
export interface Result {
  parts: Position[][][];
  options: FenceOptions;
}

export const flatOf = ({ parts, options }: Result): FlatShape =>
  readShape({ type: 'MultiPolygon', coordinates: parts }, options);

/** 0.4 mm from the pole, and 6 µm from 180°: nearer than any node but those on them. */
const OFF_POLE = 90 - 2 ** -28;
const OFF_SEAM = 180 - 2 ** -34;

const moved = (polygons: Ring[][], move: (position: Position) => Position): Ring[][] =>
  polygons.map((rings) => rings.map((ring) => ring.map(move)));

function close(ring: Ring): Ring {
  ring.push([ring[0][0], ring[0][1]]);
  return ring;
}

/** A ring's positions. An edge that a reader might take the other way round the globe is divided. */
function positionsOf(nodes: number[], { lattice, edges }: WorldMap): Ring {
  const { xy } = lattice;
  const ring: Ring = [];
  for (let i = 0, before = nodes[nodes.length - 1]; i < nodes.length; before = nodes[i++]) {
    const position = lattice.positionOf(nodes[i]);
    const width = edges === 'planar' ? 0 : xy[2 * nodes[i]] - xy[2 * before];
    if (Math.abs(width) > 179) {
      const [ax, ay] = lattice.positionOf(before);
      const isAlongPole = Math.abs(ay + position[1]) === 180;
      for (const share of isAlongPole || edges !== 'geodesic' ? [0.25, 0.5, 0.75] : []) {
        const x = ax + width * share;
        ring.push([x, isAlongPole ? ay : MODELS[edges].yAt(ax, ay, ...position, x)]);
      }
    }
    ring.push(position);
  }
  return ring;
}

/** Gives a polygon, in place, the longitudes that its vertices were written with, and its new vertices like ones. */
function respell(rings: Ring[], { written, isCut }: WorldMap, options: FenceOptions): void {
  const isShortWay = takesShortWay(options);
  if (isCut && !isShortWay) return;
  const [shell] = rings;
  const model = shell.find(([x]) => written.has(x) && (!isShortWay || Math.abs(written.get(x)!) > 180));
  const isUnwrapped = !isShortWay || model !== undefined;
  const shift = model ? 360 * Math.round((written.get(model[0])! - model[0]) / 360) : 0;
  const isWestern = !isCut && shell.every(([x]) => x >= 180 || x < 0);
  for (const ring of rings) {
    for (const position of ring) {
      const [x] = position;
      const given = written.get(x);
      // Along 180°, one spelling for the whole polygon: a step from one to the other could be read as a whole turn.
      if (Math.abs(x) === 180 && isShortWay && !isUnwrapped) position[0] = isWestern ? -180 : x;
      else if (isCut && Math.abs(x) === 180) continue;
      else if (given !== undefined && ((isShortWay && Math.abs(x) !== 180) || Math.abs(given - x - shift) < 1))
        position[0] = given;
      else position[0] = isUnwrapped ? x + shift : inHalfTurn(x);
    }
  }
}

/** The ways to read glued rings. Of those round the globe, the shell is the one whose area reaches the chosen pole. */
function* gluedForms(pieces: GluedRing[][], options: FenceOptions, mayChangeOptions: boolean): Generator<Result> {
  const model = MODELS[options.edges!];
  for (const pole of mayChangeOptions ? ([undefined, 'north', 'south'] as const) : [options.pole]) {
    const rank = ({ ring, turns }: GluedRing): number => {
      const swept = sweptBy(ring, model);
      if (!turns) return swept < 0 ? 0 : 2;
      return (pole ? (pole === 'north') === turns > 0 : swept > 0) ? 0 : 1;
    };
    const parts = pieces.map((rings) =>
      rings
        .map((glued) => ({ ring: glued.ring, rank: rank(glued) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ ring }) => ring),
    );
    yield {
      parts,
      options: mayChangeOptions ? { ...options, antimeridian: 'shortest', ...(pole && { pole }) } : options,
    };
  }
}

/** The same polygons, written in ever less natural ways. Each gets round a limit of what a ring can say. */
function* formsOf(polygons: Ring[][], options: FenceOptions, gluing: Gluing): Generator<Result> {
  const pieces = gluing === 'none' ? undefined : glue(polygons);
  if (pieces) yield* gluedForms(pieces, options, gluing === 'any');
  // A ring that spans the map can touch itself round the back of the globe, unless it stops short on one side.
  const offSeam = moved(polygons, ([x, y]) => [x === 180 ? OFF_SEAM : x, y]);
  for (const parts of [polygons, offSeam]) yield { parts, options };
  // Curved edges make a pole one point. A ring may come there only once, and a geodesic one then holds under half the globe.
  for (const parts of [polygons, offSeam])
    yield { parts: moved(parts, ([x, y]) => [x, Math.max(Math.min(y, OFF_POLE), -OFF_POLE)]), options };
}

/** Whether rings may be joined across 180°, and whether that may change the options that they are read with. */
export type Gluing = 'none' | 'same-options' | 'any';

/** Whether a result is valid, and is not read inside out. `probe` is near the north pole. */
function isSound(result: Result, size: number, holdsProbe: boolean): boolean {
  const flat = flatOf(result);
  if (geometryProblems(flat, 1).some(isError)) return false;
  const area = new FlatFence(flat);
  const isHalf = Math.abs(size - 2 * Math.PI) < 1e-5;
  return (
    Math.abs(areaOf(area) / flat.settings.earthRadius ** 2 - size) < 1e-6 &&
    (!isHalf || area.containsXY(PROBE_X, 90 - 1e-6) === holdsProbe)
  );
}

const PROBE_X = 12.3456789;

/** Polygons of the lattice as a caller reads them. */
export function resultOf(nodePolygons: NodePolygon[], map: WorldMap, options: FenceOptions, gluing: Gluing): Result {
  const polygons = nodePolygons.map((rings) => rings.map((ring) => positionsOf(ring, map)));
  const finish = ({ parts, options }: Result): Result => {
    for (const rings of parts) {
      if (rings.length && (map.written.size || map.west !== -180)) respell(rings, map, options);
      rings.forEach(close);
    }
    return { parts, options };
  };
  const meetsRim = ([x, y]: Position): boolean => Math.abs(y) === 90 || (map.isCut && Math.abs(x) === 180);
  if (map.edges === 'planar' || !polygons.some(([shell]) => shell.some(meetsRim)))
    return finish({ parts: polygons, options });

  const rings = polygons.flat();
  const size = -rings.reduce((sum, ring) => sum + sweptBy(ring, MODELS[map.edges]), 0);
  const holdsProbe = rings.some((ring) =>
    ring.some(([x, y], i) => y === 90 && ring.at(i - 1)![1] === 90 && x <= PROBE_X && ring.at(i - 1)![0] > PROBE_X),
  );
  let result: Result | undefined;
  for (const form of formsOf(polygons, options, map.isCut ? gluing : 'none')) {
    result = finish({ ...form, parts: moved(form.parts, ([x, y]) => [x, y]) });
    if (isSound(result, size, holdsProbe)) break;
  }
  return result!;
}
