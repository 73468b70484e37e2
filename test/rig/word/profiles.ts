/**
 * Each switch is something that Microsoft does not document, or that differs between kinds of Word, with every
 * answer that the stand-in can give. The first is the desktop profile's.
 * A number is an issue in OfficeDev/office-js. docs/contributing/testing.md has the evidence.
 */
export const ANSWERS = {
  /** Whether tables with no paragraph between them become one. */
  tablesFuse: [true, false],
  /** A package's last, empty paragraph is merged into the one at the cursor, or kept (6904). */
  trailingParagraph: ['merged', 'kept'],
  /** Deleting the last paragraph of a cell or the document: it goes, or it stays and is only emptied. */
  lastParagraph: ['goes', 'stays'],
  /** A `sectPr` in an inserted paragraph (110). */
  paragraphSections: ['kept', 'dropped'],
  /** What a section break adds to its paragraph's text. The second is also a page break's character. */
  sectionBreakText: ['', '\f'],
  /** What setting `orientation` also swaps. */
  orientationSwaps: ['sizeAndMargins', 'size', 'nothing'],
  /** How a package's styles are found in the document. */
  styleMatching: ['name', 'id'],
  /** Whether inserted drawings get new `docPr` ids. */
  renumbersDrawings: [true, false],
  /** Whether `getFileAsync` works (6747). */
  givesFile: [true, false],
  /** Whether that file keeps the document's protection settings (6031). */
  fileKeepsProtection: [true, false],
  /** Whether `getOoxml` works (6059, 6016). */
  givesXml: [true, false],
  /** Whether it keeps a bookmark that has its other end outside the range (5014). */
  xmlKeepsOpenBookmarks: [true, false],
  /** Whether it gives the whole row for a cell's last paragraph (6751). */
  cellXmlIsRow: [false, true],
  /** What it gives for some of a table's rows (1428, 4101). */
  rowsXml: ['thoseRows', 'lastRow', 'wholeTable'],
  /** Whether it shows comments. */
  xmlHasComments: [true, false],
  /** Which keeps a bookmark's name when an inserted package has one that is in use. */
  bookmarkKeptOfTwo: ['old', 'new', 'both'],
  /** `Table.delete` with tracking on leaves the rows as a tracked deletion (1299), or takes them out. */
  trackedTable: ['stays', 'goes'],
  /** Whether objects still work in requests after the one that held an `insertOoxml` (101, 3137). */
  objectsSurviveInsert: [true, false],
  /** Whether a collection keeps the contents of its first reading until its `Word.run` ends (3284). */
  collectionsGoStale: [false, true],
  /** Whether `inlinePictures` holds EMF and WMF pictures (3145). */
  listsMetafiles: [false, true],
  /** Whether `parentContentControl` sees a plain-text control (1302). */
  seesPlainTextControls: [false, true],
  /** Whether a paragraph's text holds its tracked deletions (1267). */
  textHasDeletions: [false, true],
  /** Whether each `expandTo` adds an entry to Undo (5715, 2225, 4912). */
  expandToAddsUndo: [false, true],
  /** What `updateResult` does to a SEQ or REF field. The web updates only a few types (4426, 4208). */
  updatesFields: ['all', 'nothing', 'throws'],
  /** Where a cursor at the place of an insertion ends up, against the new content. */
  cursorAfterInsert: ['after', 'before'],
  /** The code of a write to a protected document or a locked content control. */
  refusalCode: ['AccessDenied', 'GeneralException'],
  /** The message of the GeneralException for a package that Word cannot read (2304, 240). */
  badPackageMessage: ['GeneralException', 'ooxmlIsMalformated'],
  /** In bytes. */
  requestLimit: [Infinity, 5_000_000],
  responseLimit: [Infinity, 5_000_000],
  /** What a request past that limit gets. 'success' inserts nothing (3271, 2615, 3033). */
  tooLargeAnswer: ['RequestPayloadSizeLimitExceeded', 'GeneralException', 'MemoryLimitReached', 'success'],
  /** Whether `Office.context.officeTheme` is defined (3410). */
  givesTheme: [true, false],
  /** Members that throw GeneralException whenever they are used. */
  brokenMembers: [[], ['Range.sections', 'Document.getStyles']],
  /** The language of style names. */
  language: ['en-US', 'de-DE'],
};

export type Quirks = { [Name in keyof typeof ANSWERS]: (typeof ANSWERS)[Name][number] };

const DESKTOP_QUIRKS = Object.fromEntries(Object.entries(ANSWERS).map(([name, [first]]) => [name, first]));

const COMMON_SETS = { File: '1.1', CompressedFile: '1.1', DocumentEvents: '1.1', Selection: '1.1' };

/** The profiles answer the open questions differently on purpose, so a test on all three meets both answers. */
export const PROFILES = {
  desktop: {
    platform: 'PC',
    version: '16.0.19127.20192',
    sets: { ...COMMON_SETS, WordApi: '1.9', WordApiDesktop: '1.4', OpenBrowserWindowApi: '1.1' },
    quirks: DESKTOP_QUIRKS,
  },
  volume: {
    platform: 'PC',
    version: '16.0.14332.20145',
    sets: { ...COMMON_SETS, WordApi: '1.3', OpenBrowserWindowApi: '1.1' },
    quirks: {
      ...DESKTOP_QUIRKS,
      trailingParagraph: 'kept',
      renumbersDrawings: false,
      refusalCode: 'GeneralException',
    },
  },
  web: {
    platform: 'OfficeOnline',
    version: '16.0.19215.41001',
    partitionKey: 'partition-1',
    sets: { ...COMMON_SETS, WordApi: '1.9', WordApiOnline: '1.1' },
    quirks: {
      ...DESKTOP_QUIRKS,
      tablesFuse: false,
      renumbersDrawings: false,
      objectsSurviveInsert: false,
      refusalCode: 'GeneralException',
      badPackageMessage: 'ooxmlIsMalformated',
      requestLimit: 5_000_000,
      responseLimit: 5_000_000,
      xmlKeepsOpenBookmarks: false,
      bookmarkKeptOfTwo: 'new',
      collectionsGoStale: true,
      listsMetafiles: true,
      textHasDeletions: true,
      expandToAddsUndo: true,
      updatesFields: 'nothing',
      givesTheme: false,
    },
  },
};

export type ProfileName = keyof typeof PROFILES;

export function chooseProfile(name: ProfileName, quirks: Partial<Quirks> = {}) {
  if (!Object.hasOwn(PROFILES, name)) throw new Error(`There is no profile "${name}".`);
  const unknown = Object.keys(quirks).find((quirk) => !(quirk in DESKTOP_QUIRKS));
  if (unknown) throw new Error(`There is no quirk "${unknown}".`);
  return { ...PROFILES[name], quirks: { ...PROFILES[name].quirks, ...quirks } };
}

export function supports({ sets }, set, version) {
  return set in sets && Number(sets[set].split('.')[1]) >= Number(version.split('.')[1]);
}
