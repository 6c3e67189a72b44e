/** Every example page, in the order of the header's navigation. */
export const pages = [
  { file: 'index.html', title: 'Containment' },
  { file: 'delivery.html', title: 'Zones' },
  { file: 'editor.html', title: 'Editor' },
  { file: 'fleet.html', title: 'Fleet' },
  { file: 'counties.html', title: 'Counties' },
  { file: 'picker.html', title: 'Picker' },
  { file: 'tracking.html', title: 'Tracking' },
  { file: 'tracer.html', title: 'Tracer' },
  { file: 'floor-plan.html', title: 'Floor plan' },
  { file: 'google.html', title: 'Google Maps' },
];
