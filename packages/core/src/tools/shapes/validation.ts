import { isSame } from '../../base/identity';
import type { ShapePort } from '../../ports/shape-port';
import { judgeFree, liveRules, type ShapeReader } from '../../drawing/live-rules';
import type { FenceOptions, Rules, Shape, Validation } from '../../base/types';
import type { ShapeSnapshot } from '../../painted/snapshot';
import { optionsObject, readOptions } from '../../input/options';
import { judge, judgeEach } from '../../drawing/judge';

/** Reads the shapes that rules name, as they are at each moment. */
export function shapeReader<Shape>(port: ShapePort): ShapeReader<Shape> {
  return {
    options: port.painting,
    members(shape, edited) {
      const area = port.asArea(shape);
      const areas = area ? [area] : port.areasIn(shape);
      return areas?.filter((each) => !isSame(edited, each)).map((each) => port.paint(each));
    },
  };
}

/** `validateShape`, on any map. Each area in a group is judged alone. */
export function judgeShape<Area extends object>(
  port: ShapePort<Area>,
  snapshotOf: (area: Area, options: FenceOptions) => ShapeSnapshot,
  shape: unknown,
  given?: Rules<unknown> & FenceOptions,
): Validation {
  const rules = optionsObject(given);
  const area = port.asArea(shape);
  const areas = area ? [area] : port.areasIn(shape);
  if (!areas) return judgeFree(shape as Shape, rules, shapeReader(port));
  const options = readOptions(rules);
  const rulesFor = liveRules(rules, shapeReader(port));
  const judgeOne = (each: Area): Validation => judge(snapshotOf(each, options), rulesFor(each));
  return area ? judgeOne(area) : judgeEach(areas, judgeOne, rules.maxProblems);
}
