const OPEN_XML = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const MS_WORD = 'application/vnd.ms-word';

export interface DocumentType {
  /** The content type of the main part, which Word holds against the file's name. */
  mainPart: string;
  /** The file's own. A browser adds an extension to a download whose name does not fit it. */
  mediaType: string;
  holdsMacros: boolean;
}

const DOCX = {
  mainPart: `${OPEN_XML}.document.main+xml`,
  mediaType: `${OPEN_XML}.document`,
  holdsMacros: false,
};
const BY_EXTENSION = new Map<string, DocumentType>([
  ['.docx', DOCX],
  [
    '.dotx',
    { mainPart: `${OPEN_XML}.template.main+xml`, mediaType: `${OPEN_XML}.template`, holdsMacros: false },
  ],
  [
    '.docm',
    {
      mainPart: `${MS_WORD}.document.macroEnabled.main+xml`,
      mediaType: `${MS_WORD}.document.macroEnabled.12`,
      holdsMacros: true,
    },
  ],
  [
    '.dotm',
    {
      mainPart: `${MS_WORD}.template.macroEnabledTemplate.main+xml`,
      mediaType: `${MS_WORD}.template.macroEnabled.12`,
      holdsMacros: true,
    },
  ],
]);

export const DOCUMENT_EXTENSIONS = [...BY_EXTENSION.keys()];
export const DOCUMENT_NAME = /\.do[ct][xm]$/i;

/** What a file of this name must be. Any other name gets an ordinary document. */
export function documentTypeOf(name: string): DocumentType {
  return BY_EXTENSION.get(name.slice(-5).toLowerCase()) ?? DOCX;
}
