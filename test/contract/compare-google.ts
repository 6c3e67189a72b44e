import { containsLocation } from 'ringfence/gmaps';
import type { Result } from './index';
import { at, RADIANS, wrap } from './places';

const TOPIC = "Google's containsLocation";
const POLYGONS = 50;
const POINTS = 100;
const KINDS = [
  { name: 'straight polygons', geodesic: false },
  { name: 'geodesic polygons', geodesic: true },
  { name: 'polygons across 180°', geodesic: false, lng: 180 },
  { name: 'geodesic polygons across 180°', geodesic: true, lng: 180 },
];

/** Park and Miller's generator, so that every run asks the same questions. */
const seeded = (seed: number) => (low: number, high: number) =>
  low + ((high - low) * (seed = (seed * 48271) % 2147483647)) / 2147483647;

/** Asks our `containsLocation` and Google's own about random points in random polygons, crossed ones too. */
export async function compareWithGoogle(): Promise<Result[]> {
  const { poly } = (await google.maps.importLibrary('geometry')) as google.maps.GeometryLibrary;
  const between = seeded(1_234_567);
  const polygons = KINDS.map(({ name, geodesic, lng }): Result => {
    const differences: string[] = [];
    for (let i = 0; i < POLYGONS; i++) {
      const center = at(between(-55, 55), lng ?? between(-150, 150));
      const reach = 25 / 10 ** between(0, 3);
      const nearby = () => at(center.lat + between(-reach, reach), wrap(center.lng + between(-reach, reach)));
      const ring = () => Array.from({ length: between(3, 12) }, nearby);
      const paths = i % 3 ? [ring()] : [ring(), ring()];
      const polygon = new google.maps.Polygon({ paths, geodesic });
      for (const point of Array.from({ length: POINTS }, nearby)) {
        const latLng = new google.maps.LatLng(point);
        const theirs = poly.containsLocation(latLng, polygon);
        if (containsLocation(latLng, polygon) === theirs) continue;
        differences.push(`Google says ${theirs} for ${JSON.stringify(point)} in ${JSON.stringify(paths)}`);
      }
    }
    return {
      topic: TOPIC,
      title: `the same answers for ${POLYGONS * POINTS} points in ${POLYGONS} ${name}`,
      status: differences.length ? 'failed' : 'passed',
      reason: differences[0] && `${differences.length} differ. ${differences[0]}`,
    };
  });
  return [...polygons, compareCircle(poly)];
}

/** Google does not document the radius of the earth that its circles lie on. This tells it to 1 part in 100,000. */
function compareCircle(poly: google.maps.GeometryLibrary['poly']): Result {
  const circle = new google.maps.Circle({ center: at(0, 0), radius: 1e6 });
  const rim = 1e6 / 6378137 / RADIANS;
  const points = [0.99999, 1.00001].map((share) => new google.maps.LatLng(rim * share, 0));
  const agrees = points.every((point) => containsLocation(point, circle) === poly.containsLocation(point, circle));
  return {
    topic: TOPIC,
    title: 'the same answers 10 m either side of the rim of a circle',
    status: agrees ? 'passed' : 'failed',
    reason: agrees ? undefined : "Google's earth has another radius than 6,378,137 m.",
  };
}
