// Adds regions, and each SDK's own shapes and markers, to the scene of editor.html.
export async function extend(scene) {
  const { api, map, maps } = scene;
  const literal = ([lng, lat]) => ({ lat, lng });
  if (maps) {
    Object.assign(scene, {
      polygon: (ring) => new maps.Polygon({ map, paths: ring.map(literal) }),
      circle: (at, radius) => new maps.Circle({ map, center: literal(at), radius }),
      reshape: (shape, ring) => shape.setPath(ring.map(literal)),
      raise: (shape) => shape.setOptions({ zIndex: 5 }),
      show: (shape, isShown) => shape.setMap(isShown ? map : null),
      marker: (at) => new maps.Marker({ map, position: literal(at) }),
      put: (marker, at) => marker.setPosition(literal(at)),
      group: (features) => (map.data.addGeoJson({ type: 'FeatureCollection', features }), map.data),
      join: (group, feature) => group.addGeoJson(feature)[0],
      part: (group, member) => group.remove(member),
    });
  } else if (map.eachLayer) {
    const { default: L } = await import('leaflet');
    // Leaflet takes two quick taps for a double one, however far apart they are.
    map.doubleClickZoom.disable();
    Object.assign(scene, {
      polygon: (ring) => new L.Polygon(ring.map(literal)).addTo(map),
      circle: (at, radius) => new L.Circle(literal(at), { radius }).addTo(map),
      reshape: (shape, ring) => shape.setLatLngs(ring.map(literal)),
      raise: (shape) => shape.bringToFront(),
      show: (shape, isShown) => (isShown ? shape.addTo(map) : shape.remove()),
      marker: (at) => new L.Marker(literal(at), { icon: new L.DivIcon({ iconSize: [60, 60] }) }).addTo(map),
      put: (marker, at) => marker.setLatLng(literal(at)),
      group: (features) => new L.GeoJSON(features).addTo(map),
      join: (group, feature) => group.addData(feature).getLayers().at(-1),
      part: (group, member) => group.removeLayer(member),
    });
  }

  scene.log = [];
  scene.make = (shapes, options) => {
    scene.set?.remove();
    scene.set = api.regions(map, shapes, options);
    scene.log.length = 0;
    scene.set.on('move', (event) => (scene.moved = event));
    for (const type of ['enter', 'leave', 'click', 'select', 'miss']) {
      scene.set.on(type, (event) => {
        scene.last = event;
        scene.log.push(`${type} ${event.selected ?? event.region?.id ?? ''}`.trim());
      });
    }
  };
  scene.card = ({ label }) => {
    const element = Object.assign(document.createElement('div'), { textContent: label, id: 'card' });
    Object.assign(element.style, { width: '100px', height: '40px' });
    return element;
  };
}

/** One region over the whole view of a Leaflet map, whose clicks go to `window.picked`. */
export async function regionsOnAll(map) {
  const { regions } = await import('ringfence/leaflet');
  window.picked = [];
  regions(map, [map.getBounds()]).on('click', ({ region }) => window.picked.push(region.id));
}
