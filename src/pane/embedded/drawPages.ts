import { renderAsync } from 'docx-preview';
import { paginate } from './paginate';

export interface Drawing {
  /** Holds the pages in a shadow root, which keeps the document's styles and the pane's apart. */
  element: HTMLElement;
  pages: HTMLElement[];
  pictures: HTMLImageElement[];
  /** Of the widest page, in pixels. */
  width: number;
}

const PAGE_STYLE = `
  :host { all: initial; display: block; visibility: inherit; color-scheme: light; forced-color-adjust: none; }
  section.docx { margin: 0 auto 24px; background: white; color: black; font-family: Calibri, Carlito, sans-serif;
    box-shadow: 0 0 2px rgb(0 0 0 / 30%), 0 2px 8px rgb(0 0 0 / 14%); }
`;

/** Draws a .docx inside `parent`, where it can be measured. It stays invisible until the caller shows it. */
export async function drawPages(docx: Uint8Array, parent: HTMLElement): Promise<Drawing> {
  const [styles, body] = [document.createElement('div'), document.createElement('div')];
  await renderAsync(docx, body, styles, { inWrapper: false, ignoreFonts: true, renderAltChunks: false });
  // The counters of numbered lists are set up on `:root`, which matches nothing in a shadow root.
  body.className = 'pages';
  for (const sheet of styles.querySelectorAll('style'))
    sheet.textContent = sheet.textContent.replaceAll(/:root(?=\s*\{)/g, '.pages');
  // A link in someone's document is not for the pane to follow.
  for (const link of body.querySelectorAll('a')) link.removeAttribute('href');
  const pictures = [...body.querySelectorAll('img')];
  for (const picture of pictures) Object.assign(picture, { alt: picture.alt, decoding: 'async' });

  const element = document.createElement('div');
  element.style.cssText = 'position: absolute; visibility: hidden; height: 0; overflow: hidden';
  const own = Object.assign(document.createElement('style'), { textContent: PAGE_STYLE });
  element.attachShadow({ mode: 'open' }).append(styles, own, body);
  parent.append(element);

  const sheets = (): HTMLElement[] => [...body.querySelectorAll<HTMLElement>(':scope > section')];
  paginate(sheets());
  const pages = sheets();
  return { element, pages, pictures, width: Math.max(1, ...pages.map(({ offsetWidth }) => offsetWidth)) };
}
