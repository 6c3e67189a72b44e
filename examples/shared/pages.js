/** Every example page, in the order of the header's navigation. */
export const pages = [
  { file: 'index.html', title: 'Containment' },
  { file: 'delivery.html', title: 'Zones' },
  { file: 'fleet.html', title: 'Fleet' },
  { file: 'google.html', title: 'Google Maps' },
];
