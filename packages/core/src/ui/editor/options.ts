import { listFrom } from '../../input/list';
import { optionsObject } from '../../input/options';
import { check, FLAG, FUNCTION, oneOf, type Check } from '../../option-checks';
import { RULE_NAMES } from '../../validity/read-rules';
import type { EditorNames, EditorOptions, EditorTool } from './types';

export const TOOLS: readonly EditorTool[] = ['polygon', 'rectangle', 'circle', 'freehand', 'hole'];

const NAMES: EditorNames = {
  toolbar: 'Shape editor',
  polygon: 'Draw a polygon',
  rectangle: 'Draw a rectangle',
  circle: 'Draw a circle',
  freehand: 'Draw freehand',
  hole: 'Cut a hole in the selected shape',
  finish: 'Finish the shape',
  undo: 'Undo',
  redo: 'Redo',
  delete: 'Delete the selected shape',
  shape: 'Shape {label}',
  vertex: 'Vertex {n}',
  insert: 'Add a vertex after vertex {n}',
  radius: 'Radius',
};

const PIXELS: Check = [(value) => Number.isFinite(value) && value >= 0, 'a number of pixels, 0 or more'];

/** The options with their defaults. The shapes and the rules are checked by those who read them. */
export function readEditorOptions<S>(options: EditorOptions<S> | undefined) {
  const checks: Record<string, Check> = {
    mode: oneOf(['block', 'warn']),
    feedback: FLAG,
    allowOverlap: FLAG,
    readOnly: FLAG,
    toolbar: [
      (value: unknown) =>
        Array.isArray(value) ? listFrom(value).every((tool) => TOOLS.includes(tool)) : value === !!value,
      `true, false or a list of ${TOOLS.join(', ')}`,
    ],
    names: [
      (value: object) => Object(value) === value && Object.values(value).every((name) => typeof name === 'string'),
      'an object of strings',
    ],
    closeThreshold: PIXELS,
    spacing: PIXELS,
    snapDistance: PIXELS,
    minPoints: [(value) => Number.isInteger(value) && value >= 3, 'a whole number, 3 or more'],
    confirmDelete: FUNCTION,
  };
  const given: EditorOptions<S> = {};
  const rules = {};
  for (const [name, value] of Object.entries(optionsObject(options))) {
    // A rule that was silently ignored would let bad shapes through.
    check('An option', name, oneOf(['shapes', ...Object.keys(checks), ...RULE_NAMES]));
    if (value === undefined) continue;
    if (checks[name]) check(name, value, checks[name]);
    Object.assign(RULE_NAMES.includes(name) ? rules : given, { [name]: value });
  }
  for (const name in given.names) check('A key of names', name, oneOf(Object.keys(NAMES)));
  return { minPoints: 3, spacing: 20, snapDistance: 10, ...given, names: { ...NAMES, ...given.names }, rules };
}

export type Settings = ReturnType<typeof readEditorOptions<unknown>>;
