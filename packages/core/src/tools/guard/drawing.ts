import type { Feature, MultiPolygon, Polygon } from 'geojson';
import { gap } from '../../base/arithmetic';
import { emitter, type Handle } from '../../base/emitter';
import { RingfenceError, show } from '../../base/errors';
import { featureOf } from '../../painted/read-snapshot';
import { liveRules, type ShapeReader } from '../../drawing/live-rules';
import { offBorders } from '../../drawing/off-border';
import type { Position, Problem, Rules } from '../../base/types';
import { isValid } from '../../validity/problems';
import { RULE_NAMES } from '../../validity/read-rules';
import { feedback } from './feedback';
import { guard, isRepeat, type GuardMode, type Verdict } from '../../drawing/guard';
import type { MapPort } from '../../ports/map-port';
import type { DrawingChecks, DrawingPort } from '../../ports/drawing-port';

/** `S` is the type of the shapes that `within` and `avoid` take. */
export interface DrawingOptions<S> extends Rules<S> {
  /** `'block'`, the default, refuses a bad step. `'warn'` only reports it. */
  mode?: GuardMode;
  /** Whether problems are shown on the map and announced. Default `true`. */
  feedback?: boolean;
}

export interface ValidateEvent {
  valid: boolean;
  problems: Problem[];
  /** `'preview'` when the verdict changes between steps; `'vertex'`, `'finish'` and `'edit'` for each attempt. */
  phase: 'preview' | 'vertex' | 'finish' | 'edit';
  /** What was judged, in the stored format. While a ring is drawn, the pointer or the new vertex is its last corner. */
  shape: Feature<Polygon | MultiPolygon>;
}

export type DrawingHandle = Handle<{ validate: ValidateEvent }>;

/** This close to the first or last vertex the pointer is on its handle, where a click adds nothing. */
const HANDLE_RADIUS_PX = 10;

/** A tool snaps to a border as it is painted, which for a circle or for GeoJSON is not quite where it lies. */
const ON_BORDER_PX = 1;

const handles = /* @__PURE__ */ new WeakMap<HTMLElement, DrawingHandle>();

function readOptions<S>(options: DrawingOptions<S>): [mode: GuardMode, shows: boolean, rules: Rules<S>] {
  const refuse = (message: string): never => {
    throw new RingfenceError('invalid-option', `validateDrawing: ${message}`);
  };
  if (typeof options !== 'object' || !options) refuse(`options must be an object, not ${show(options)}.`);
  const { mode = 'block', feedback = true, ...rules } = options;
  if (mode !== 'block' && mode !== 'warn') refuse(`mode must be "block" or "warn", not ${show(mode)}.`);
  if (typeof feedback !== 'boolean') refuse(`feedback must be true or false, not ${show(feedback)}.`);
  // A rule that was silently ignored would let bad shapes through.
  for (const name in rules) {
    if (RULE_NAMES.includes(name)) continue;
    refuse(`there is no option ${show(name)}. Use mode, feedback, ${RULE_NAMES.join(', ')}.`);
  }
  return [mode, feedback, rules];
}

/** Puts a guard between a map's drawing tools and its user. It takes the place of the map's earlier guard. */
export function guardDrawing<S>(
  port: MapPort,
  hook: DrawingPort,
  reader: ShapeReader<S>,
  options: DrawingOptions<S> = {},
): DrawingHandle {
  const [mode, shows, given] = readOptions(options);
  const surface = { options: port.painting(), projection: port.projection?.() };
  const rules = liveRules(given, reader);
  const decide = guard(mode, surface, rules);
  handles.get(port.container)?.remove();
  const { handle, emit, onRemove } = emitter<{ validate: ValidateEvent }>('validate');
  const view = shows ? feedback(port) : undefined;
  let reported = '';
  /** Set while the reason why a ring was not finished is in view. The least move of the pointer must not clear it. */
  let isExplaining = false;

  function report(phase: ValidateEvent['phase'], verdict: Verdict, pointer?: Position, isQuiet = false): boolean {
    const { allowed, causesError, problems, shape } = verdict;
    if (!isQuiet) {
      view?.show(problems, shape, pointer, mode === 'block' && allowed && !causesError);
      isExplaining = phase === 'finish' && !allowed;
      if (isExplaining) view?.fade();
    }
    const summary = problems.map(({ code, edges }) => code + JSON.stringify(edges)).join();
    const isNews = phase !== 'preview' || summary !== reported;
    reported = summary;
    if (isNews) emit('validate', { valid: isValid(problems), problems, phase, shape: featureOf(shape) });
    return allowed;
  }

  /** For the last word on a shape, after which no pointer move would clear it. */
  function conclude(phase: ValidateEvent['phase'], verdict: Verdict): boolean {
    report(phase, verdict);
    reported = '';
    view?.fade();
    return verdict.allowed;
  }

  function isOnHandle(points: Position[], pointer: Position): boolean {
    const pixel = port.project(pointer);
    return [...points.slice(0, 1), ...points.slice(-1)].some((end) =>
      port.project(end).every((value, axis) => Math.abs(value - pixel[axis]) <= HANDLE_RADIUS_PX),
    );
  }

  function stop(): void {
    reported = '';
    view?.clear();
    isExplaining = false;
  }

  const checks: DrawingChecks = {
    mode,
    preview(points, pointer) {
      const wouldAdd = pointer && !isOnHandle(points, pointer);
      const verdict = wouldAdd ? decide.add(points, pointer) : decide.review(points);
      report('preview', verdict, pointer, isExplaining && !!pointer && !(wouldAdd && verdict.problems.length));
    },
    mayAdd(points, vertex, isTap) {
      if (isRepeat(points, vertex) || (isTap && isOnHandle(points, vertex))) return false;
      return report('vertex', decide.add(points, vertex), vertex);
    },
    // A double click or a tap that places the first vertex also lands on it, and means no attempt to finish.
    mayFinish: (points) => points.length > 1 && report('finish', decide.finish(points)),
    previewShape: (shape, pointer, edited) => void report('preview', decide.accept(shape, edited), pointer),
    mayCreate: (shape, edited) => conclude('finish', decide.accept(shape, edited)),
    offBorders: (vertex, edited) =>
      offBorders(vertex, rules(edited), surface, (at) => gap(port.project(at), port.project(vertex)) <= ON_BORDER_PX),
    tell(phase, verdict) {
      report(phase, verdict);
      view?.fade();
    },
    stop,
    edit(before, edited) {
      const edit = decide.edit(before, edited);
      return {
        preview: (shape, pointer) => void report('preview', edit.review(shape), pointer),
        mayKeep: (shape) => conclude('edit', edit.finish(shape)),
        cancel: stop,
      };
    },
  };

  handles.set(port.container, handle);
  onRemove(
    () => handles.delete(port.container),
    () => view?.remove(),
    port.onRemove(handle.remove),
    hook(checks),
  );
  return handle;
}
