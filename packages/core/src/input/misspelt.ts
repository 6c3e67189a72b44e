import { RingfenceError } from '../base/errors';

/** Whether a key is the name in another case or style, or with two letters swapped or one left out. */
function isSlipFor(name: string, key: string): boolean {
  const [right, typed] = [name, key].map((text) => text.toLowerCase().replace(/[-_ ]/g, ''));
  let at = 0;
  while (at < right.length && right[at] === typed[at]) at++;
  const [rest, typedRest] = [right.slice(at), typed.slice(at)];
  return rest === typedRest || (at > 0 && [rest.slice(1), rest[1] + rest[0] + rest.slice(2)].includes(typedRest));
}

/**
 * Refuses a key that was surely meant as one of `names`: it is spelt nearly alike, `takes` says that its value suits
 * that option, and the option itself is missing. Any other extra key is the caller's own business.
 */
export function refuseMisspelt(
  options: Record<string, unknown>,
  names: readonly string[],
  takes: (name: string, value: unknown) => boolean,
): void {
  for (const key in options) {
    if (names.includes(key)) continue;
    const first = key.charCodeAt(0) | 32;
    for (const name of names) {
      if (name.charCodeAt(0) !== first || options[name] !== undefined) continue;
      if (isSlipFor(name, key) && takes(name, options[key])) {
        throw new RingfenceError('invalid-option', `There is no option ${key}. Did you mean ${name}?`);
      }
    }
  }
}
