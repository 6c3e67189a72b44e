// Files that are not read here, each with what to do.
import { unreadable } from '../limits';

const EXPORT = 'Export it as GeoJSON, for example with QGIS or ogr2ogr.';
const SAVE_AS_CSV = 'Save the sheet as CSV.';
const UNPACK = 'Unpack it first, or pack it as a zip.';

type Refusal = [pattern: RegExp, what: string, advice: string];

/* eslint-disable no-control-regex -- these are the signatures of binary files */
const BY_START: Refusal[] = [
  [/^SQLite format 3/, 'a GeoPackage or another SQLite database', EXPORT],
  [/^fgb[\0-\x09]fgb/, 'FlatGeobuf', EXPORT],
  [/^PAR1[\0-\x1f]/, 'GeoParquet', EXPORT],
  [/^\xd0\xcf\x11\xe0/, 'an Excel workbook (.xls) or another Office file', SAVE_AS_CSV],
  [/^%PDF-/, 'a PDF', 'Ask its publisher for the data as GeoJSON, KML or a Shapefile.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/, 'a picture', 'Zones must be traced from it first.'],
  [/^(Rar!\x1a|7z\xbc\xaf|BZh\d1AY|\xfd7zXZ)/, 'a RAR, 7z, bzip2 or xz archive', UNPACK],
  [/^[\x0c\x0e][^]{7}\.FIT/, 'a FIT recording', 'Export it as GPX.'],
  [/^(AC10\d\d\0|0\s+SECTION\s)/, 'a CAD drawing', EXPORT],
  [/^\$G[PN][A-Z]{3},/, 'an NMEA log', 'Convert it to GPX, for example with GPSBabel.'],
  [
    /^[\x03\x30\x83\x8b][^][\x01-\x0c][\x01-\x1f]/,
    'the .dbf of a Shapefile',
    'Open it together with its .shp and .prj, or zip them.',
  ],
  [
    /^(PROJCS|GEOGCS|PROJCRS|GEOGCRS)\[/,
    'the .prj of a Shapefile',
    'Open it together with its .shp and .dbf, or zip them.',
  ],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Download the file that it stands for.'],
  [
    /^(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body)\b/i,
    'an HTML web page, perhaps an error or a sign-in page',
    'Download the file itself, not the page that links to it.',
  ],
];
/* eslint-enable no-control-regex */

const BY_MEMBER: Refusal[] = [
  [/^xl\/workbook\./, 'an Excel workbook (.xlsx)', SAVE_AS_CSV],
  [/^(content\.xml|Index\/Document\.iwa)$/, 'an OpenDocument or Numbers workbook', SAVE_AS_CSV],
  [/^(word|ppt)\/.*\.xml$/, 'a Word or PowerPoint document', 'Save its table as CSV.'],
  [/\.gdbtable$/i, 'an Esri file geodatabase', EXPORT],
];

function refuse(refusals: Refusal[], texts: string[]): void {
  const found = refusals.find(([pattern]) => texts.some((text) => pattern.test(text)));
  if (found) throw unreadable(`The file is ${found[1]}, which cannot be read here. ${found[2]}`);
}

export const refuseByStart = (start: string): void => refuse(BY_START, [start]);
export const refuseByMembers = (names: string[]): void => refuse(BY_MEMBER, names);

export function refuseUnknownBytes(start: string): void {
  // A fixed-width export leaves zeros in text, but no other control characters.
  // eslint-disable-next-line no-control-regex
  if (!start.includes('\0') || !/^\0|[\x01-\x08\x0e-\x19]/.test(start)) return;
  throw unreadable(
    `The file is binary, and in no format that is read here. ${EXPORT} Pass a zip or a Shapefile as bytes, not as text.`,
  );
}

export function xmlRootError(root: string): Error {
  if (/^(html|head|body|div|h1|p|script|meta|title)$/.test(root)) {
    return unreadable('The file is an HTML web page, which cannot be read here. Download the file itself.');
  }
  if (/exception|error/.test(root))
    return unreadable("The file is a server's error message in XML. Download it again.");
  const [what, advice] =
    root === 'trainingcenterdatabase'
      ? ['a TCX recording', 'Export it as GPX.']
      : root === 'workbook'
        ? ['an Excel workbook in XML', SAVE_AS_CSV]
        : [
            root === 'featurecollection'
              ? 'GML'
              : root === 'osm'
                ? 'OpenStreetMap XML'
                : 'XML that is neither KML nor GPX',
            EXPORT,
          ];
  return unreadable(`The file is ${what}, which cannot be read here. ${advice}`);
}
