// Leaflet paints longitudes as written, so a step from 179 to -179 becomes a band across the whole map.

/** A copy of a Polygon or MultiPolygon feature whose rings run on past ±180 instead of jumping. */
export function unwrap(feature) {
  const { type, coordinates } = feature.geometry;
  const unwrapped = type === 'Polygon' ? unwrapPolygon(coordinates) : coordinates.map(unwrapPolygon);
  return { ...feature, geometry: { type, coordinates: unwrapped } };
}

function unwrapPolygon(polygon) {
  // world-atlas gives Antarctica a speck of a ring around the pole, then the coast as its hole.
  const isSpeck = (ring) => circlesGlobe(ring) && ring.every(([, lat]) => Math.abs(lat) > 89.99);
  const followed = polygon
    .map(follow)
    .filter((ring) => ring.length > 0 && !isSpeck(ring))
    .map(closeOverPole);

  // A hole must land on the same copy of the world as its shell.
  const shellMiddle = followed.length > 0 ? middle(followed[0]) : 0;
  return followed.map((ring) => {
    const shift = 360 * Math.round((shellMiddle - middle(ring)) / 360);
    return ring.map(([lng, lat]) => [lng + shift, lat]);
  });
}

/** Walks once round a ring and back to its start, taking each step the short way. */
function follow(ring) {
  const points = ring
    .map(([lng, lat]) => [Number(lng), Number(lat)])
    .filter((point, i, all) => !samePoint(point, all[(i + 1) % all.length]));
  const at = (i) => points[(i + points.length) % points.length];
  const alongMeridian = (i) => at(i)[0] === at(i + 1)[0];

  let shift = 0;
  return [...points, ...points.slice(0, 1)].map(([lng, lat], i) => {
    const step = i === 0 ? 0 : lng - at(i - 1)[0];
    // The top and bottom of a box around the world really are 360° long.
    const spansWorld = Math.abs(step) === 360 && alongMeridian(i - 2) && alongMeridian(i);
    if (Math.abs(step) > 180 && !spansWorld) shift -= 360 * Math.round(step / 360);
    return [lng + shift, lat];
  });
}

function closeOverPole(ring) {
  if (!circlesGlobe(ring)) return ring;
  const pole = ring.reduce((sum, [, lat]) => sum + lat, 0) < 0 ? -90 : 90;
  return [...ring, [ring.at(-1)[0], pole], [ring[0][0], pole], ring[0]];
}

function middle(ring) {
  const west = ring.reduce((min, [lng]) => Math.min(min, lng), Infinity);
  const east = ring.reduce((max, [lng]) => Math.max(max, lng), -Infinity);
  return (west + east) / 2;
}

const samePoint = (a, b) => a[0] === b[0] && a[1] === b[1];
const circlesGlobe = (ring) => ring[0][0] !== ring.at(-1)[0];
