// Loaded only for XML. The text is streamed, and only one placemark or track point at a time is held as a tree.
// The parser knows no DTD, so no entity is ever expanded or fetched.
import { Parser } from 'htmlparser2';
import { checkDepth, LOAD, unreadable } from '../limits';
import type { Reading } from '../reading';
import { gpxReader } from './gpx';
import { kmlReader } from './kml';
import { xmlRootError } from './refusals';
import type { XmlElement, XmlReader } from './xml-element';

const CHUNK = 65_536;
const KML_ROOTS = ['kml', 'document', 'folder', 'placemark', 'polygon', 'multigeometry'];

const localName = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase();

function readerFor(root: string, reading: Reading): XmlReader {
  if (root !== 'gpx' && !KML_ROOTS.includes(root)) throw xmlRootError(root);
  reading.format ??= root === 'gpx' ? 'gpx' : 'kml';
  return root === 'gpx' ? gpxReader(reading) : kmlReader(reading);
}

export async function readXml(text: string, reading: Reading): Promise<void> {
  let reader: XmlReader | undefined;
  const path: string[] = [];
  /** The open elements of the tree being built. */
  const open: XmlElement[] = [];
  let held = 0;

  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = localName(tag);
        reader ??= readerFor(name, reading);
        if (open.length || reader.wants(name, path.at(-1))) {
          const element = { name, attributes, children: [], text: '' };
          open.at(-1)?.children.push(element);
          open.push(element);
          reading.checkRoom((held += LOAD.element));
        }
        checkDepth(path.push(name), 'XML');
      },
      ontext(part) {
        if (!open.length) return;
        open[open.length - 1].text += part;
        reading.checkRoom((held += LOAD.property));
      },
      onclosetag() {
        const name = path.pop()!;
        const element = open.pop();
        if (open.length) return;
        held = 0;
        if (element) reader!.take(element);
        else reader!.close?.(name);
      },
      onprocessinginstruction(name) {
        if (/^!(doctype|entity)/i.test(name))
          reading.note('skipped', 'The DOCTYPE was ignored, and its entities stay as they are written.');
      },
    },
    { xmlMode: true, lowerCaseAttributeNames: true },
  );
  for (let at = 0; at < text.length; at += CHUNK) {
    parser.write(text.slice(at, at + CHUNK));
    if (reading.isPauseDue(CHUNK)) await reading.pause(at / text.length);
  }
  if (!reader) throw unreadable('The XML is empty or cut short. Download or export the file again.');
  if (path.length)
    throw unreadable(`${reading.subject} is cut short: <${path[0]}> is never closed. Download or export it again.`);
}
