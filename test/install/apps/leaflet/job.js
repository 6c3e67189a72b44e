// prettier-ignore
const COURTYARD = [[[0, 0], [0, 6], [6, 6], [6, 0]], [[2, 2], [2, 4], [4, 4], [4, 2]]];
// prettier-ignore
const BOW_TIE = [[0, 0], [2, 2], [2, 0], [0, 2]];

/** Uses a method of each module that registers some, since a bundler could drop any of them. */
export async function job({ Map, Marker, Polygon, version }) {
  const map = new Map('map').setView([50, 50], 5);
  const courtyard = new Polygon(COURTYARD).addTo(map);
  const marker = new Marker([3, 1]).addTo(map);
  map.validateDrawing().remove();
  marker.keepInside(courtyard);
  marker.setLatLng([3, 9]);
  return {
    inside: [1, 3, 7].map((lng) => courtyard.containsLatLng([3, lng])),
    problems: new Polygon(BOW_TIE).validateShape().problems.map(({ code }) => code),
    flight: await map.fitMarkers([marker], { durationMs: 50 }).finished,
    held: Math.abs(marker.getLatLng().lng - 6) < 0.01,
    version,
  };
}
