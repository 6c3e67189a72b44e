import type { Properties } from '../reading';

/** A plain assignment to `__proto__` would lose the value, or make it the prototype. */
export function setProperty(properties: Properties, key: string, value: unknown): void {
  if (key !== '__proto__') properties[key] = value;
  else Object.defineProperty(properties, key, { value, enumerable: true, writable: true, configurable: true });
}

export const isBlank = (value: unknown): boolean => value == null || (typeof value === 'string' && !value.trim());

/** Headings made distinct, so that no column hides another. */
export function distinctNames(headings: string[]): string[] {
  const counts = new Map<string, number>();
  return headings.map((heading, i) => {
    const wanted = heading || `column${i + 1}`;
    let name = wanted;
    while (counts.has(name)) {
      counts.set(wanted, counts.get(wanted)! + 1);
      name = `${wanted}_${counts.get(wanted)}`;
    }
    counts.set(name, 1);
    return name;
  });
}
