export { boundsOf, fitCamera, regionOf, type ViewportOptions } from './camera/frame-points';
export type { Region } from './camera/region';
export { RingfenceError, type RingfenceErrorCode } from './base/errors';
export { contains } from './fence/contains';
export { circle, fence } from './fence/fence';
export { fenceIndex, type FenceIndex, type ShapeList } from './fence/fence-index';
export { crossings, type Crossing } from './relations/crossings';
export { fenceTracker, type FenceEvent, type FenceTracker } from './tracking/fence-tracker';
export type { FenceKey } from './tracking/keys';
export type { TrackerState } from './tracking/state';
export type { TrackerOptions } from './tracking/tracker';
export { visits, type Visit } from './tracking/visits';
export type { PathProgress } from './tracking/checkpoints';
export { pathMatcher, type PathMatcher, type PathMatcherOptions } from './tracking/path-matcher';
export { area } from './measure/area';
export { convexHull } from './measure/convex-hull';
export { labelPoint } from './measure/label-point';
export { perimeter } from './measure/perimeter';
export { toGeoJSON, type GeoJSONOptions } from './geojson/to-geojson';
export { untangle } from './measure/untangle';
export type {
  Bounds,
  ContainsOptions,
  EdgeRef,
  Edges,
  Fence,
  FenceOptions,
  Location,
  NearestEdge,
  NearestVertex,
  PointInput,
  Position,
  Problem,
  Shape,
} from './base/types';
export { covers, overlaps } from './relations/relate';
export type { CustomProblem, Rules, Validation } from './base/types';
export { validate } from './validity/validate';
export { terraDrawValidation, type TerraDrawOptions, type TerraDrawResult } from './drawing/terra-draw';
