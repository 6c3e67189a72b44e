// The one module of the core that adapters import. It only passes names on, so a bundler drops what is not used.

export { samePosition } from './base/arithmetic';
export { RingfenceError, show, type RingfenceErrorCode } from './base/errors';
export { IdentityMap, identityOf, isSame, memoByIdentity } from './base/identity';
export { nearestCopy, RADIANS, widthOf } from './base/longitude';
export { memo } from './base/memo';
export type {
  Bounds,
  ContainsOptions,
  Edges,
  Fence,
  FenceOptions,
  GeoJSONInput,
  PointInput,
  Position,
  Problem,
  Rules,
  Validation,
} from './base/types';

export { listFrom, markerList, oneOrMany } from './input/list';
export { optionError, optionsObject, readOptions } from './input/options';
export { readPath } from './input/path';
export { isObject, membersOf, pointError, readPoint } from './input/point';
export { partsOfGeometry } from './input/polygons';

export { mercatorY } from './edges/mercator';
export type { Projection } from './edges/projection';

export { circle, fence } from './fence/fence';

export type { PathProgress } from './tracking/checkpoints';

export { barePointTargets } from './camera/bare-points';
export type { Flight, FlightOutcome } from './camera/flight';
export type { FitOptions, FlightOptions, RegionFlightOptions } from './camera/options';
export { addGeoJSON, listOf } from './camera/read-targets';
export type { Region } from './camera/region';
export { NO_REACH, Targets } from './camera/targets';
export type { Plane, Sides } from './camera/view';
export { perspectiveOf, type Perspective } from './camera/perspective';
export { mercatorPlane, webMercator } from './camera/web-mercator';

export { noteChange } from './painted/change-log';
export type { Listing } from './painted/member-index';
export { paintSnapshot } from './painted/paint-snapshot';
export { paintCircle, paintRings, type Member, type PaintedShape } from './painted/painted-shape';
export { pathFence } from './painted/path-fence';
export { circleSnapshotBounds } from './painted/projected-rings';
export { paintProjectedDisc, paintProjectedRings } from './painted/projected-shape';
export { shownFences } from './painted/shown';
export type { CircleSnapshot, ShapeSnapshot } from './painted/snapshot';
export { variantsOf } from './painted/stamped-cache';
export { fenceOfPainted } from './painted/to-fence';
export { Variants } from './painted/variants';

export type { CameraPort, Destination } from './ports/camera-port';
export type { DrawingChecks, DrawingPort, WatchedEdits } from './ports/drawing-port';
export type { GlidePort } from './ports/glide-port';
export type { MapPort, Pixel, Unsubscribe } from './ports/map-port';
export type { Changing } from './ports/marker-port';
export type { PicturePort } from './ports/picture-port';
export type { PointerPort } from './ports/pointer-port';
export type { NativeRegion, RegionsPort } from './ports/regions-port';
export type { GroupPort, ShapePort } from './ports/shape-port';

export { translation, uniqueId } from './dom/elements';
export { flatScreen, isSameCamera } from './dom/flat-screen';
export { onResize } from './dom/resize';
export { all, allOf, subscribe } from './dom/subscriptions';

export { browserClock } from './tools/camera/browser';
export { flyToFit, flyToRegion, regionOn } from './tools/camera/camera';
export { glide } from './tools/camera/glide';
export { createEditor } from './tools/editor/editor';
export type {
  Editor,
  EditorNames,
  EditorOptions,
  EditorState,
  EditorTool,
  ReshapeTool,
  ReshapeTools,
} from './tools/editor/types';
export { guardDrawing, type DrawingHandle, type DrawingOptions, type ValidateEvent } from './tools/guard/drawing';
export { EditWatch } from './tools/guard/edit-watch';
export { finishWith, withGlobal, wrap, type Wrapper } from './tools/guard/patch';
export { guardTerraDraw, type TerraDrawHandle } from './tools/guard/terra-draw';
export { createPicture } from './tools/image-map/picture';
export type { ImageArea, ImageMapOptions, ImageRegions } from './tools/image-map/types';
export { holdInside, type InsideHandle } from './tools/markers/keep-inside';
export { holdOnRail, readRail, type SliderHandle, type SliderOptions } from './tools/markers/keep-on-path';
export { MarkerTools, onSettle, toolsOf } from './tools/markers/marker-tools';
export { readFences, readLimits } from './tools/markers/read-shapes';
export { watchMarker, type WatchEvent, type WatchHandle, type WatchOptions } from './tools/markers/watch-fences';
export { createRegions } from './tools/regions/regions';
export type {
  CardPlacement,
  MapRegion,
  Place,
  RegionDefinition,
  RegionEffect,
  RegionId,
  Regions,
  RegionsOptions,
} from './tools/regions/types';
export { addMethods } from './tools/shapes/methods';
export { areasAt, groupError, shapeContains, shapeFence } from './tools/shapes/questions';
export { paintShape } from './tools/shapes/read';
export { onSetter, wrapSetters } from './tools/shapes/setter-hooks';
export { areasToShow, withWorldCopies, type ShowOptions, type ShownArea } from './tools/shapes/show';
export { judgeShape, shapeReader } from './tools/shapes/validation';
export { recordOn, type StrokeHandle, type StrokeOptions } from './tools/tracing/record';
export { traceOn, type TraceHandle, type TraceOptions } from './tools/tracing/trace';
