const ring = (...places) => places.map(([lat, lng]) => ({ lat, lng }));
const COURTYARD = [ring([0, 0], [0, 6], [6, 6], [6, 0]), ring([2, 2], [4, 2], [4, 4], [2, 4])];
const BOW_TIE = ring([0, 0], [2, 2], [2, 0], [0, 2]);

export async function job({ Map, Marker, Polygon }) {
  const map = new Map(document.querySelector('#map'), { center: { lat: 50, lng: 50 }, zoom: 5 });
  const courtyard = new Polygon({ map, paths: COURTYARD });
  const marker = new Marker({ map, position: { lat: 3, lng: 1 } });
  marker.keepInside(courtyard);
  marker.setPosition({ lat: 3, lng: 9 });
  return {
    inside: [1, 3, 7].map((lng) => courtyard.containsLatLng({ lat: 3, lng })),
    problems: new Polygon({ paths: BOW_TIE }).validateShape().problems.map(({ code }) => code),
    flight: await map.fitMarkers([marker], { durationMs: 50 }).finished,
    held: Math.abs(marker.getPosition().lng() - 6) < 0.01,
  };
}
