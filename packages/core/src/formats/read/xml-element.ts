/** Names are in lower case, and without their prefix. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  text: string;
}

/** The reader of one kind of XML. */
export interface XmlReader {
  /** Whether to build this element as a tree, and hand it to `take`. */
  wants(name: string, parent: string | undefined): boolean;
  take(element: XmlElement): void;
  /** Hears of the end of an element that it did not want. */
  close?(name: string): void;
}

export const childOf = (element: XmlElement | undefined, name: string): XmlElement | undefined =>
  element?.children.find((child) => child.name === name);

/** The elements of a name at any depth, but not those inside another of them. */
export const allIn = (element: XmlElement | undefined, name: string): XmlElement[] =>
  element?.children.flatMap((child) => (child.name === name ? [child] : allIn(child, name))) ?? [];

/** With the text of any markup that was left unescaped in it. */
export const textIn = (element: XmlElement | undefined): string | undefined =>
  element && [element.text, ...element.children.map(textIn)].join('').trim().replaceAll('\r\n', '\n');
