import { optionError, optionsObject } from '../../input/options';
import { isObject } from '../../input/point';
import type { RegionsOptions } from './types';

type Rule = [test: (value: never) => boolean, wanted: string];

const flag: Rule = [(value) => typeof value === 'boolean', 'true or false'];
const text: Rule = [(value) => typeof value === 'string', 'a string'];

const RULES = {
  id: [(id) => typeof id === 'string' || Number.isFinite(id), 'a string or a number'],
  label: text,
  className: text,
  effect: text,
  selectEffect: text,
  hidden: flag,
  controlled: flag,
  showAll: flag,
  dim: flag,
  selection: [(mode) => /^(single|multiple|none)$/.test(mode), "'single', 'multiple' or 'none'"],
  hoverLeaveDelay: [(ms) => Number.isFinite(ms) && ms >= 0 && ms < 2 ** 31, 'a number of milliseconds, 0 or more'],
  card: [(card) => typeof card === 'function', 'a function that gives an element'],
  placement: [
    (place) => /^((top|bottom)(-left|-right)?|left|right|center)$/.test(place),
    "'center', a side such as 'top', or a corner such as 'top-left'",
  ],
} satisfies Record<string, Rule>;

/** Checks those of an object's members that options and definitions have. */
export function check<T extends object>(given: T): T {
  for (const [name, [test, wanted]] of Object.entries<Rule>(RULES)) {
    const value = given[name as keyof T];
    if (value !== undefined && !test(value as never)) throw optionError(name, value, wanted);
  }
  return given;
}

export const readOptions = (options: RegionsOptions | undefined): RegionsOptions => check(optionsObject(options));

export function checkCard(card: unknown): HTMLElement {
  if (!isObject(card) || card.nodeType !== 1) throw optionError('card', card, 'an element');
  return card as unknown as HTMLElement;
}
