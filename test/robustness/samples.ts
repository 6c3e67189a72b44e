// Good input, for the fuzzer to spoil. It is small, so that tracing it to a metre is quick.
export const ring = (size = 0.01): number[][] => [
  [4, 40],
  [4 + size, 40],
  [4 + size, 40 + size],
  [4, 40 + size],
];
export const point = (): number[] => [4.005, 40.005];
export const polygon = () => ({ type: 'Polygon', coordinates: [ring()] });
export const feature = () => ({
  type: 'Feature',
  id: 'a',
  properties: { label: 'A', color: 'red' },
  geometry: polygon(),
  ringfence: { version: 1, edges: 'mercator' },
});
export const storedCircle = () => ({
  type: 'Feature',
  geometry: null,
  ringfence: { version: 1, earthRadius: 6371000, circle: { center: point(), radius: 50 } },
});
export const collection = () => ({ type: 'FeatureCollection', features: [feature()] });
export const line = () => ({ type: 'LineString', coordinates: ring() });
export const rules = () => ({
  minArea: 1,
  maxArea: 1e12,
  maxVertices: 9,
  maxProblems: 5,
  within: polygon(),
  avoid: [storedCircle()],
  custom: () => [],
  messages: { 'overlaps-fence': 'Taken.' },
});
