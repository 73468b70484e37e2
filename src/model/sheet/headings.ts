/** Headings of a caption column, the surest first, so that `Caption` wins over `Notes`. */
const CAPTION_HEADINGS = [
  /^(captions?|captiontext|legende?|bildunterschrift|beschriftung|piedefoto|leyenda|legenda|didascalia|bijschrift|onderschrift|bildtext|billedtekst|bildetekst|kuvateksti|podpis|подпись|bildbeschriftung|piedeimagen|キャプション|説明文|题注|캡션)$/,
  /^(descriptions?|desc|beschreibung|descripcion|descrizione|descricao|omschrijving|beschrijving|beskrivning|beskrivelse|opis|описание|descriptif|説明|内容|说明|설명)$/,
  /^(texte?o?|tekst|title|titel|titre|titulo|titolo|label|bezeichnung|libelle|intitule|タイトル|題名|表題|見出し)$/,
  /^(comments?|notes?|remarks?|observations?|kommentar|bemerkung(en)?|commentaires?|kommentare|anmerkung(en)?|notiz(en)?|remarques?|comentarios?|notas?|observacion(es)?|コメント|備考|メモ|所見|摘要)$/,
];
const NAME_HEADING =
  /^(file|source|datei|fichier|archivo|bestand|fil|photo|foto|picture|pic|image|img|imagen|bild|path)?s?(file)?(name|naam|namn|path|pfad|nom|nombre)?$|^(nom|nombre|chemin|ruta)(du|del?|dela)?(fichier|archivo|fichero|photo|foto|imagen?)$|^(写真|画像)?(写真|画像|ファイル)(名|パス)?$/;
/** What a heading may say of the picture too: "Photo caption", "Légende de la photo", "写真の説明". */
const OF_THE_PICTURE =
  /^(photo|picture|image|figure|foto|bild|(写真|画像)の?)(?=.)|(?<=.)del?a?(photo|foto(grafia)?|imagen?)$/;

function plain(cell: string): string {
  // Only Latin accents go: the marks on kana make other letters.
  return cell
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .toLowerCase()
    .replace(/\(.*\)|\P{L}/gu, '');
}

/** The column that this row heads as the captions, if it is a header. */
export function captionHeading(row: readonly string[], nameColumn: number): number | undefined {
  // A title such as "Captions" stands alone on its line.
  if (row.filter((cell) => cell.trim()).length < 2) return undefined;
  const words = row.map((cell, column) => (column === nameColumn ? '' : plain(cell)));
  return CAPTION_HEADINGS.map((heading) =>
    words.findIndex((word) => heading.test(word) || heading.test(word.replace(OF_THE_PICTURE, ''))),
  ).find((column) => column >= 0);
}

export function isNameHeading(cell = ''): boolean {
  const word = plain(cell);
  return word !== '' && !/\d/.test(cell) && NAME_HEADING.test(word);
}
