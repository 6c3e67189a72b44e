/** What Google does not document, each set to the way it most likely falls. */
export const FACTS = {
  /** `setPaths` swaps the outer array unannounced. Otherwise it refills that array, which fires. */
  setPathsIsSilent: true,
  /** `setPath` is a `set_at` on the outer array. Otherwise it refills the first ring, which fires. */
  setPathReplacesRing: true,
  /** A handle changes its shape on release. Otherwise it does so throughout the drag. */
  handlesFireOnRelease: true,
  /** Each step of a shape's drag fires `set_at` for every vertex. Otherwise once a ring, when all have moved. */
  dragFiresPerVertex: true,
  /** A marker position written in mid-drag holds. Otherwise the pointer's position overwrites it. */
  midDragPositionHolds: false,
  /** A hole is painted only if it winds against its shell. Otherwise the fill is even-odd. */
  holesNeedOppositeWinding: true,
  /** Edges take the short way round the globe. Otherwise longitudes are literal. */
  edgesTakeShortWay: true,
  /** `containsLocation` is even-odd. Otherwise it is non-zero. */
  containsIsEvenOdd: true,
  containsCountsBoundary: true,
  /** A ring round the globe encloses the north pole. Otherwise the south pole. */
  southPoleIsOutside: true,
  /** The radius, in metres, of the sphere that circles lie on. */
  earthRadius: 6378137,
  drawingManagerThrows: true,
  /** Camera events fire inside the call that moved the camera. Otherwise in a later task. */
  cameraEventsAreSynchronous: true,
  /** The fullscreen button enlarges the div's first child. Otherwise the div. */
  fullscreenTakesFirstChild: true,
  /** The map's `click` fires as the pointer is lifted, before the DOM's. Otherwise from the DOM's. */
  clickPrecedesDomClick: true,
  /** Advanced markers fire `gmp-drag` events beside `drag`, as from 3.66. Otherwise only `drag`. */
  markersFireGmpDrag: true,
  /** `isLocationOnEdge` holds latitude and longitude each to the tolerance. Otherwise the root of their squares. */
  edgeToleranceIsPerAxis: true,
  /** The degrees from the top of a vector map to its bottom, as its camera sees them. */
  fieldOfView: 25,
};

export type Facts = typeof FACTS;

export const LIKELY: Readonly<Facts> = FACTS;
export const OPPOSITE: Readonly<Facts> = {
  ...(Object.fromEntries(Object.entries(FACTS).map(([name, value]) => [name, !value])) as unknown as Facts),
  earthRadius: 6371000,
  fieldOfView: 40,
};
