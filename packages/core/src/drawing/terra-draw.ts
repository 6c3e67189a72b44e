import type { Feature, MultiPolygon, Polygon } from 'geojson';
import { samePosition } from '../base/arithmetic';
import { RingfenceError, show } from '../base/errors';
import { optionError, optionsObject, readOptions } from '../input/options';
import { isObject, membersOf, toNumber } from '../input/point';
import { shapeError, Structure } from '../input/structure';
import { featureOf } from '../painted/read-snapshot';
import type { ShapeSnapshot, Surface } from '../painted/snapshot';
import type { FenceOptions, GeoJSONInput, Position, Problem, Rules } from '../base/types';
import { guard, type GuardMode, type Verdict } from './guard';
import { isError, isValid } from '../validity/problems';
import { readRules, RULE_NAMES } from '../validity/read-rules';
import { findEdited, rulesWithout, type KnownShape } from './terra-draw-memory';
import { hasComeRound, moveOffBorders } from './terra-draw-steps';
import { judge } from './judge';

export interface TerraDrawOptions extends FenceOptions, Rules {
  /** `'block'`, the default, refuses a bad step. `'warn'` only reports it. */
  mode?: GuardMode;
}

export interface TerraDrawResult {
  /** Whether there is no error. A step may go ahead without being valid, if later steps can fix it. */
  valid: boolean;
  problems: Problem[];
  /** `'preview'` as the pointer moves in drawing, and `'import'` for a feature that the program adds or replaces. */
  phase: 'preview' | 'vertex' | 'finish' | 'edit' | 'import';
  /** What was judged, in the stored format. The problems' edge numbers refer to it. */
  shape: Feature<Polygon | MultiPolygon>;
}

/** What Terra Draw takes as a `validation` option. */
export type TerraDrawValidation = (
  feature: GeoJSONInput,
  context: { updateType: string },
) => { valid: boolean; reason?: string };

/** Only Terra Draw's own calls have a precision. */
type TerraDrawContext = { updateType: string; coordinatePrecision?: number };

type PhaseVerdict = [phase: TerraDrawResult['phase'], verdict: Verdict];

/** What is no number becomes NaN, to be reported as a problem and not thrown. */
function looseXY(point: unknown): Position {
  const members = membersOf(point);
  return [toNumber(members?.[0]), toNumber(members?.[1])];
}

/** The corners of a ring in which Terra Draw has repeated some to fill it. */
function cornersOf(ring: Position[]): Position[] {
  const corners = ring.filter((vertex, i) => !samePosition(vertex, ring[i - 1]));
  return corners.length > 1 && samePosition(corners[0], corners.at(-1)) ? corners.slice(0, -1) : corners;
}

/**
 * A `validation` function for Terra Draw, on any map. Pass the same one to the drawing modes and to the select mode's
 * flags. Terra Draw discards the reason for a refusal, so every verdict also goes to `onResult`.
 */
export function terraDrawValidation(
  options?: TerraDrawOptions,
  onResult?: (result: TerraDrawResult) => void,
): TerraDrawValidation {
  const { mode = 'block', edges, antimeridian, fillRule, pole, earthRadius, ...rules } = optionsObject(options);
  const surface = { options: readOptions({ edges, antimeridian, fillRule, pole, earthRadius }) };
  if (mode !== 'block' && mode !== 'warn') throw optionError('mode', mode, "'block' or 'warn'");
  if (onResult != null && typeof onResult !== 'function') throw optionError('onResult', onResult, 'a function');
  // A rule that was silently ignored would let bad shapes through.
  for (const name in rules) {
    if (RULE_NAMES.includes(name)) continue;
    const names = RULE_NAMES.join(', ');
    throw new RingfenceError('invalid-option', `There is no option ${show(name)}. Use mode, edges, ${names}.`);
  }
  return judgeSteps(mode, surface, rulesWithout(readRules(rules), surface.options), (phase, { problems, shape }) =>
    onResult?.({ valid: isValid(problems), problems, phase, shape: featureOf(shape) }),
  );
}

/** `terraDrawValidation` once its options are read. `rulesFor` gets the `KnownShape` that is edited, if any. */
export function judgeSteps(
  mode: GuardMode,
  surface: Surface,
  rulesFor: (edited?: unknown) => Rules,
  onVerdict: (...judged: PhaseVerdict) => void,
): TerraDrawValidation {
  const decide = guard(mode, surface, rulesFor);
  const isSimple = (ring: Position[]): boolean => judge({ ...surface, parts: [[ring]] }, {}).valid;
  const known: KnownShape[] = [];
  const snapshot = ({ rings }: KnownShape): ShapeSnapshot => ({
    ...surface,
    parts: [rings],
    grouped: true,
    anyWinding: true,
  });

  function keep(shape: KnownShape, before?: KnownShape): void {
    if (before) before.rings = shape.rings;
    else known.push(shape);
  }

  /** A broken shape is let in, or it could never be fixed. */
  function admit(shape: KnownShape): PhaseVerdict {
    const before = known.find(({ id }) => id === shape.id);
    keep(shape, before);
    return ['import', { ...decide.accept(snapshot(shape), before ?? shape), allowed: true }];
  }

  /** No call marks the end of a drag, so each step of it must be fit to stay. */
  function edit(shape: KnownShape, before?: KnownShape): PhaseVerdict {
    const verdict = before
      ? decide.edit(snapshot(before), before).finish(snapshot(shape))
      : decide.accept(snapshot(shape), shape);
    if (verdict.allowed) keep(shape, before);
    return ['edit', verdict];
  }

  /** `placed` counts the corners of a polygon before this step. Shapes that are drawn whole have no such count. */
  function draw(shape: KnownShape, updateType: string, placed: unknown): PhaseVerdict {
    const [ring] = shape.rings;
    const corners = cornersOf(ring);
    if (updateType === 'finish') {
      // Terra Draw has turned the ring anticlockwise by now, so its last edge need not be the closing one.
      const verdict = decide.accept(snapshot(shape));
      if (verdict.allowed) keep(shape);
      return ['finish', verdict];
    }
    const isCounted = typeof placed === 'number';
    const points = isCounted ? ring.slice(0, placed) : corners.slice(0, -1);
    const vertex = (isCounted ? ring[placed] : corners.at(-1)) ?? ring[0];
    // A freehand stroke that runs on past its start would be lost whole, so the points that spoil it are left out.
    if (!isCounted && mode === 'block' && hasComeRound(corners) && !isSimple(corners) && isSimple(points)) {
      return ['preview', { ...decide.review(points), allowed: false }];
    }
    // A refused preview would freeze the shape, and the next click would then place a stale corner.
    if (updateType !== 'commit') {
      const verdict = isCounted ? decide.add(points, vertex) : decide.review(corners);
      return ['preview', { ...verdict, allowed: true }];
    }
    // A new corner comes with a copy that follows the pointer. A shorter ring is an undo.
    if (isCounted && ring.length < placed + 3) return ['preview', decide.review(corners)];
    // Back on the first corner too early to close. As a corner it would spoil every later one, in any mode.
    if (placed === 2 && samePosition(vertex, ring[0])) return ['finish', { ...decide.finish(points), allowed: false }];
    return ['vertex', decide.add(points, vertex)];
  }

  return (feature, context) => {
    const { updateType = 'finish', coordinatePrecision } = optionsObject(context as TerraDrawContext);
    if (!isObject(feature)) throw shapeError(feature, 'is not a GeoJSON Feature.');
    const { id, geometry, properties } = feature as unknown as Feature;
    if (geometry?.type !== 'Polygon') return { valid: true };
    const { mode, selected, edited, currentlyDrawing, committedCoordinateCount } = properties ?? {};
    const rings = new Structure(geometry).parts[0].rings!.map((ring) => Array.from(ring, looseXY));
    if (!rings[0]?.length) return { valid: true };
    const shape = { id, mode, rings };

    function placeCorners(before?: KnownShape): void {
      if (coordinatePrecision === undefined) return;
      const [ring] = (geometry as Polygon).coordinates as Position[][];
      const kept = before?.rings[0] ?? [];
      // A shape that moves whole keeps its form.
      const known = new Set(kept.map(String));
      if (before && ring.filter((vertex) => !known.has(String(vertex))).length > 2) return;
      moveOffBorders(ring, kept, rulesFor(before), surface, coordinatePrecision);
      rings[0] = ring.map(looseXY);
    }

    function judgeUpdate(): PhaseVerdict {
      if (currentlyDrawing && committedCoordinateCount && updateType === 'commit') placeCorners();
      if (currentlyDrawing) return draw(shape, updateType, committedCoordinateCount);
      // Only addFeatures and updateFeatureGeometry pass an id.
      if (id !== undefined && updateType === 'provisional' && !selected) return admit(shape);
      const before = findEdited(known, shape, !!selected);
      if (before) placeCorners(before);
      return before || selected || edited ? edit(shape, before) : draw(shape, updateType, committedCoordinateCount);
    }

    const [phase, verdict] = judgeUpdate();
    onVerdict(phase, verdict);
    const { allowed, problems } = verdict;
    const reason = problems.find(isError)?.message;
    return allowed ? { valid: true } : { valid: false, reason };
  };
}
