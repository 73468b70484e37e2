const MAKERS =
  'agfa(photo)?|benq|browning|bushnell|canon|casio|cuddeback|dji|flir|fuji(film)?|ge|gopro|hp|jvc|kodak|konica|kyocera|leica|lg|' +
  'minolta|moultrie|nikon|olympus|panasonic|pentax|polaroid|praktica|reconyx|ricoh|rollei|samsung|sanyo|sony|spypoint|toshiba|vivitar';
const MAKER = new RegExp(`^(${MAKERS})$`);
const CAMERA_WORD =
  /^(digital|still|game|trail|scouting|video|cam(era|corder)?|pictures?|photo|image|dsc|csc|jpe?g|techwin|co|corp|inc|ltd)$/;

const BOILERPLATE = [
  // Cameras, whoever made them
  /^[A-Z\d&.-]+ DIGITAL ((STILL|GAME|TRAIL|SCOUTING|VIDEO) )?CAM(ERA)?$/,
  /^(exif_jpeg\w*|dcim[\\/].*|<.*>|default|untitled|no (title|description)|(image ?)?description|user comments?|binary comment|my beautiful picture|screenshot)$/i,
  // The shooting modes of phones
  /^(dav|mde|cof|sdr|rpt|ptr|btr|bty|bsh|bst|dig|edf|edh|fbt|fbsh|hdr(pl)?|mmexport\d+|nor|ozedf|rbsh|rhdr|smart|smacap_\w+|sdr_\w+|vivi)$/,
  /^(oplus|oppo)_\d+$/i,
  // A file's own name
  /^(_?(img|dsc[fn]?|dji|gopr|pxl|pict|imag|sam|p)[-_]?\d[\d_-]{3,}|\S+\.(jpe?g|heic|png|tiff?|dng))$/i,
  // Programs that sign their work
  /^(created|made|generated|processed|optimi[sz]ed|compressed|edited|converted|scanned|(file )?written) (with|by|using) .*(gimp|photoshop|imagemagick|jpeg|png|vsco|snapseed|camscanner|ezgif|inkscape|matlab|sketch|\d\.\d)/i,
  /^(creator: |software: |lavc\d|lead technologies|intel\(r\) |applemark|acd systems|u-lead systems|handmade software|jpe?g ?(encoder|mini)|imagej=|kodak digital science)/i,
  // Settings: JSON, or several names with their values
  /^[{[]\s*["{]/,
  /^[\w.-]{2,} ?= ?[^\s=]+[\s;,]+[\w.-]{2,} ?=/,
  /^([^:;]{1,30}:[^;]{0,60};){3}/,
  // No word at all, or a code
  /^[^\p{L}\p{N}]*$/u,
  /^(0+|[\w+/=]{40,})$/,
  /\uFFFD/,
];

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Whether a camera or a program wrote this by itself. `camera` is the make and model that the file states. */
export function isBoilerplate(text: string, camera = ''): boolean {
  if (BOILERPLATE.some((pattern) => pattern.test(text.slice(0, 400)))) return true;
  const [words, own] = [wordsOf(text), wordsOf(camera)];
  const namesCamera = (word: string): boolean => MAKER.test(word) || own.includes(word);
  // One such word may be what the photo shows: "Apple", "Camera".
  if (words.length === 1)
    return words.every((word) => MAKER.test(word) || (own.includes(word) && text === text.toUpperCase()));
  return (
    words.every((word) => namesCamera(word) || CAMERA_WORD.test(word)) &&
    words.some((word) => namesCamera(word) || word === 'digital')
  );
}
