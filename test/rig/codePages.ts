import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';

const TONES = /[\u0300\u0301\u0303\u0309\u0323]/g;

/** Windows-1258 has the Vietnamese vowels, and the tones as characters of their own. */
function withLooseTones(text) {
  return text.replace(/[^\0-\x7f]/g, (letter) => {
    const parts = letter.normalize('NFD');
    return parts.replace(TONES, '').normalize('NFC') + (parts.match(TONES) ?? []).join('');
  });
}

/** The text as a program saves it in this code page. */
export function encode(text, encoding) {
  const isMultibyte = ['shift-jis', 'gbk', 'big5', 'euc-kr'].includes(encoding);
  const encoder = isMultibyte
    ? createMultibyteEncoder(encoding.replace('shift-', 'shift_'))
    : createSinglebyteEncoder(encoding);
  return Buffer.from(encoder(encoding === 'windows-1258' ? withLooseTones(text) : text));
}

/** What an inspector might write under a photo. */
export const PHRASES = [
  ['pl', 'windows-1250', 'Pęknięcie ściany|Dach od północy|Łazienka|Źle ułożona dachówka|Wilgoć'],
  ['cs', 'windows-1250', 'Střecha|Prasklá stěna|Poškozený žlab|Vlhkost ve sklepě|Kuchyň'],
  ['sk', 'windows-1250', 'Poškodená strecha|Kúpeľňa|Vlhký múr'],
  ['hu', 'windows-1250', 'Tető|Repedés a fürdőszobában|Hűtő mögötti fal'],
  ['ro', 'windows-1250', 'Faţadă|Fisură în perete|Acoperiş'],
  ['hr', 'windows-1250', 'Oštećen žlijeb|Kuća|Pukotina između prozora'],
  ['ru', 'windows-1251', 'Крыша|Трещина в стене|Пол|Вид с юга|ОКНО|Течь у трубы'],
  ['uk', 'windows-1251', 'Дах|Тріщина у стіні|Ґанок і під’їзд'],
  ['bg', 'windows-1251', 'Покрив|Пукнатина в ъгъла'],
  ['en', 'windows-1252', 'Façade|Café – east wall|45° slope, 3 m²|Ø12 bar, ½ inch|The owner’s “shed”|£50'],
  ['de', 'windows-1252', 'Tür|Riss in der Außenwand|Küche|Größe der Öffnung'],
  ['fr', 'windows-1252', 'Fenêtre|Fissure près de l’entrée|Dégât à la gouttière|Gros œuvre'],
  ['es', 'windows-1252', 'Baño|Daños en el balcón|Está húmedo'],
  ['it', 'windows-1252', 'Umidità|Il muro è crepato|Più in là'],
  ['pt', 'windows-1252', 'Infiltração|Chão da área de serviço'],
  ['da', 'windows-1252', 'Køkken|Revne på væggen'],
  ['el', 'windows-1253', 'Στέγη|Ρωγμή στον τοίχο|Υγρασία'],
  ['tr', 'windows-1254', 'Çatı|Duvarda çatlak|Giriş kapısı|Yağmur oluğu'],
  ['he', 'windows-1255', 'גג|סדק בקיר|רטיבות בתקרה'],
  ['ar', 'windows-1256', 'سقف|شق في الجدار|تسرب المياه'],
  ['lt', 'windows-1257', 'Įtrūkimas sienoje|Drėgmė|Šiaurinė pusė'],
  ['lv', 'windows-1257', 'Plaisa sienā|Bēniņi|Bojāts jumts'],
  ['vi', 'windows-1258', 'Mái nhà|Vết nứt trên tường|Cửa sổ'],
  ['th', 'windows-874', 'หลังคา|รอยร้าวที่ผนัง'],
  ['ja', 'shift-jis', '屋根|外壁のひび割れ|雨漏り|浴室|タイル|北側'],
  ['zh-CN', 'gbk', '屋顶|墙面裂缝|漏水|北侧外墙|厨房'],
  ['zh-TW', 'big5', '屋頂|牆面裂縫|漏水|北側外牆|廚房'],
  ['ko', 'euc-kr', '지붕|외벽 균열|누수|욕실 천장|북쪽'],
].map(([language, encoding, phrases]) => ({ language, encoding, phrases: phrases.split('|') }));
