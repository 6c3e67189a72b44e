/** Every example page, in the order of the header and the gallery. scripts/screenshots.js makes their thumbnails. */
export const pages = [
  { file: 'index.html', title: 'Containment', topic: 'What holds a point' },
  { file: 'delivery.html', title: 'Zones', topic: 'Rules as you draw' },
  { file: 'editor.html', title: 'Editor', topic: 'Snap, holes, undo' },
  { file: 'reshape.html', title: 'Reshape', topic: 'Merge, cut, grow' },
  { file: 'fleet.html', title: 'Fleet', topic: 'Fit, fly and follow' },
  { file: 'counties.html', title: 'Counties', topic: '100,000 lookups' },
  { file: 'picker.html', title: 'Picker', topic: 'Hover and select' },
  { file: 'tracking.html', title: 'Tracking', topic: 'Zones and visits' },
  { file: 'tracer.html', title: 'Tracer', topic: 'Checkpoints' },
  { file: 'floor-plan.html', title: 'Floor plan', topic: 'An image map' },
  { file: 'react.html', title: 'React', topic: 'With react-leaflet' },
  { file: 'maplibre.html', title: 'MapLibre', topic: 'Turn, tilt, globe' },
  { file: 'google.html', title: 'Google Maps', topic: 'Needs your key' },
];
