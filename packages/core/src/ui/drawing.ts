import type { Feature, Polygon } from 'geojson';
import { emitter, type Handle } from '../emitter';
import { RingfenceError, show } from '../errors';
import type { FenceOptions, Position, Problem } from '../types';
import { feedback } from './feedback';
import { guard, isRepeat, isValid, type GuardMode, type Verdict } from './guard';
import type { MapPort, Unsubscribe } from './map-port';

export interface DrawingOptions {
  /** `'block'`, the default, refuses a bad step. `'warn'` only reports it. */
  mode?: GuardMode;
  /** Whether problems are shown on the map and announced. Default `true`. */
  feedback?: boolean;
}

export interface ValidateEvent {
  valid: boolean;
  problems: Problem[];
  /** `'preview'` when the verdict changes between steps, `'vertex'` and `'finish'` for each attempt at those. */
  phase: 'preview' | 'vertex' | 'finish';
  /** What was judged, with the pointer or the attempted vertex as its last corner. */
  shape: Feature<Polygon>;
}

export type DrawingHandle = Handle<{ validate: ValidateEvent }>;

/** What a drawing tool asks and tells. `points` are the vertices placed so far. */
export interface DrawingChecks {
  readonly mode: GuardMode;
  /** The pointer moved or, without one, the vertices changed. */
  preview(points: Position[], pointer?: Position): void;
  mayAdd(points: Position[], vertex: Position): boolean;
  mayFinish(points: Position[]): boolean;
  /** Drawing ended, with or without a shape. */
  stop(): void;
}

/** Hooks one drawing tool up to the checks, and returns what unhooks it. */
export type DrawingTool = (checks: DrawingChecks) => Unsubscribe;

/** This close to the first or last vertex the pointer is on its handle, where a click adds nothing. */
const HANDLE_RADIUS_PX = 10;

const handles = /* @__PURE__ */ new WeakMap<HTMLElement, DrawingHandle>();

function readOptions(options: DrawingOptions): Required<DrawingOptions> {
  const refuse = (message: string): never => {
    throw new RingfenceError('invalid-option', `validateDrawing: ${message}`);
  };
  if (typeof options !== 'object' || !options) refuse(`options must be an object, not ${show(options)}.`);
  const { mode = 'block', feedback = true, ...others } = options;
  if (mode !== 'block' && mode !== 'warn') refuse(`mode must be "block" or "warn", not ${show(mode)}.`);
  if (typeof feedback !== 'boolean') refuse(`feedback must be true or false, not ${show(feedback)}.`);
  // A rule that was silently ignored would let bad shapes through.
  for (const name in others) refuse(`there is no option ${show(name)}. Use mode or feedback.`);
  return { mode, feedback };
}

function featureOf(points: Position[], painting: FenceOptions): Feature<Polygon> {
  const ring = [...points, ...points.slice(0, 1)].map((position) => [...position]);
  const stored = { ringfence: { version: 1, fillRule: 'evenodd', ...painting } };
  return { type: 'Feature', properties: {}, geometry: { type: 'Polygon', coordinates: [ring] }, ...stored };
}

/** Puts a guard between a map's drawing tools and its user. It takes the place of the map's earlier guard. */
export function guardDrawing(port: MapPort, tools: DrawingTool[], options: DrawingOptions = {}): DrawingHandle {
  const settings = readOptions(options);
  handles.get(port.container)?.remove();
  const painting = port.painting();
  const decide = guard(settings.mode, painting);
  const { handle, emit, onRemove } = emitter<{ validate: ValidateEvent }>('validate');
  const view = settings.feedback ? feedback(port, painting) : undefined;
  let reported = '';

  function report(phase: ValidateEvent['phase'], { allowed, problems, points }: Verdict, pointer?: Position): boolean {
    view?.show(problems, [[points]], pointer);
    const summary = problems.map(({ code, edges }) => code + JSON.stringify(edges)).join();
    const isNews = phase !== 'preview' || summary !== reported;
    reported = summary;
    if (isNews) emit('validate', { valid: isValid(problems), problems, phase, shape: featureOf(points, painting) });
    return allowed;
  }

  function isOnHandle(points: Position[], pointer: Position): boolean {
    const pixel = port.project(pointer);
    return [...points.slice(0, 1), ...points.slice(-1)].some((end) =>
      port.project(end).every((value, axis) => Math.abs(value - pixel[axis]) <= HANDLE_RADIUS_PX),
    );
  }

  const checks: DrawingChecks = {
    mode: settings.mode,
    preview(points, pointer) {
      const wouldAdd = pointer && !isOnHandle(points, pointer);
      report('preview', wouldAdd ? decide.add(points, pointer) : decide.review(points), pointer);
    },
    mayAdd: (points, vertex) => !isRepeat(points, vertex) && report('vertex', decide.add(points, vertex), vertex),
    // A double click or a tap that places the first vertex also lands on it, and means no attempt to finish.
    mayFinish: (points) => points.length > 1 && report('finish', decide.finish(points)),
    stop() {
      reported = '';
      view?.show([], []);
    },
  };

  handles.set(port.container, handle);
  onRemove(
    () => handles.delete(port.container),
    () => view?.remove(),
    port.onRemove(handle.remove),
    ...tools.map((tool) => tool(checks)),
  );
  return handle;
}
