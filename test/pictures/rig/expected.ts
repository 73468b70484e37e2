import { readFileSync } from 'node:fs';
import { CORPUS, corpusPath } from '../../rig/corpus';

/** The table gives EXIF's date alone. These two have none there, and a `photoshop:DateCreated` in their XMP. */
const XMP_DATES = {
  'pictures/exif-samples/long_description.jpg': '2003-08-31',
  'pictures/exifr/BonTonARTSTORplusIPTC.jpg': '2007-11-19',
};

/** The rows of the corpus's expected.tsv: what a person should see of each raster picture. */
export function expectedPictures() {
  const lines = CORPUS ? readFileSync(corpusPath('expected.tsv'), 'utf8').split('\n').slice(1) : [];
  return lines.filter(Boolean).map((line) => {
    const [file, width, height, quarters, taken] = line.split('\t');
    return {
      file,
      width: Number(width),
      // The table gives the stored pixels, which in this one file are twice as tall as they are wide.
      height: Number(height) * (file.endsWith('pal8nonsquare.bmp') ? 2 : 1),
      quarters,
      taken: taken || XMP_DATES[file],
      tolerance: /Multiple ICC|cmyk/.test(file) ? 32 : 16,
    };
  });
}
