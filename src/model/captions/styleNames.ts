// A file stores a built-in style's English name, but a field code names it as the author's Word shows it.
import { isSameName } from './fieldCode';

// Not translated: Word's own names for its Caption style.
const CAPTION_NAMES =
  "Beschriftung,Légende,Descripción,Epígrafe,Didascalia,Legenda,Legendă,Llegenda,Bijschrift,Beskrivning,Billedtekst,Bildetekst,Kuvaotsikko,Titulek,Popis,Képaláírás,Resim Yazısı,Название объекта,Назва об'єкта,Λεζάντα,図表番号,题注,標號,캡션,تسمية توضيحية,כתובית";

/** The name under which the file stores the style that a field code calls `name`. */
export function storedStyleName(name: string, styles: { id: string; name: string }[]): string {
  if (styles.some((style) => isSameName(style.name, name))) return name;
  if (CAPTION_NAMES.split(',').some((each) => isSameName(each, name))) return 'caption';
  // Word makes a style's id from the plain letters and digits of the name that it shows.
  const id = name.replace(/[^a-z\d]/gi, '');
  return (/[a-z]{2}/i.test(id) && styles.find((style) => isSameName(style.id, id))?.name) || name;
}
