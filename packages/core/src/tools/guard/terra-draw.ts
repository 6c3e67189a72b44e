import type { Rules, Shape } from '../../base/types';
import { liveRules } from '../../drawing/live-rules';
import { judgeSteps, type TerraDrawValidation } from '../../drawing/terra-draw';
import { isCopy, rulesWithout, type KnownShape } from '../../drawing/terra-draw-memory';
import { fenceOfPainted } from '../../painted/to-fence';
import type { DrawingPort } from '../../ports/drawing-port';
import type { MapPort } from '../../ports/map-port';
import type { ShapePort } from '../../ports/shape-port';
import { shapeReader } from '../shapes/validation';
import { guardDrawing, type DrawingHandle, type DrawingOptions } from './drawing';

export interface TerraDrawHandle extends DrawingHandle {
  /** Pass it to Terra Draw's modes as their `validation`. It asks the map's present guard, and passes all without one. */
  validation: TerraDrawValidation;
}

const present = /* @__PURE__ */ new WeakMap<HTMLElement, TerraDrawValidation>();

/** The rules as they are now, without the members of `avoid` that are the edited shape itself. */
function rulesOn<S>(shapes: ShapePort, { avoid, ...others }: Rules<S>): (edited?: unknown) => Rules {
  const live = liveRules(others, shapeReader(shapes));
  const free = rulesWithout(
    {
      get avoid() {
        return avoid?.filter((shape) => !shapes.areasIn(shape)) as Shape[] | undefined;
      },
    },
    {},
  );
  return (edited) => {
    const painted = (avoid ?? [])
      .flatMap((shape) => shapes.areasIn(shape) ?? [])
      .filter((area) => !edited || !isCopy(area, edited as KnownShape))
      .map((area) => fenceOfPainted(shapes.paint(area)));
    return { ...live(), avoid: [...(free(edited).avoid ?? []), ...painted] };
  };
}

/** `validateDrawing` for Terra Draw, which cannot be found through a map, and so must be handed a function. */
export function guardTerraDraw<S>(port: MapPort, shapes: ShapePort, options: DrawingOptions<S> = {}): TerraDrawHandle {
  const { container } = port;
  const hook: DrawingPort = ({ mode, tell }) => {
    const { mode: _mode, feedback: _feedback, ...rules } = options;
    const validation = judgeSteps(mode, { options: port.painting() }, rulesOn(shapes, rules), (phase, verdict) =>
      tell(phase === 'import' ? 'edit' : phase, verdict),
    );
    present.set(container, validation);
    return () => void present.delete(container);
  };
  return {
    ...guardDrawing(port, hook, shapeReader<S>(shapes), options),
    validation: (feature, context) => present.get(container)?.(feature, context) ?? { valid: true },
  };
}
