import type { Bytes } from '../bytes';

/** A picture that the drawing holds, made fit for the document. `share` is its part of the drawing's side. */
export type EmbeddedCleaner = (picture: Bytes, share: number) => Promise<Blob | undefined>;

const BASE64_STEP = 3 * 8192;

function bytesOf(address: string): Bytes {
  const comma = address.indexOf(',');
  const escaped = /%([\da-f]{2})/gi;
  const utf8 = new TextEncoder().encode(address.slice(comma + 1));
  const isBase64 = /;\s*base64\s*$/i.test(address.slice(0, comma));
  const raw = isBase64
    ? address.slice(comma + 1)
    : Array.from(utf8, (byte) => String.fromCharCode(byte)).join('');
  const text = raw.replace(escaped, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const binary = isBase64 ? atob(text.replace(/\s/g, '')) : text;
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

async function addressOf(picture: Blob): Promise<string> {
  const bytes = new Uint8Array(await picture.arrayBuffer());
  let address = `data:${picture.type};base64,`;
  for (let at = 0; at < bytes.length; at += BASE64_STEP) {
    address += btoa(String.fromCharCode(...bytes.subarray(at, at + BASE64_STEP)));
  }
  return address;
}

/**
 * Puts a cleaned copy in the place of each picture in a sanitized drawing whose longer side is `side` units.
 * Gives the number of pictures that cannot show: those that are unreadable, or were in another file.
 */
export async function cleanEmbedded(root: Element, side: number, clean: EmbeddedCleaner): Promise<number> {
  const cleaned = new Map<string, Promise<string | undefined>>();
  function replacement(address: string, share: number): Promise<string | undefined> {
    const make = async (): Promise<string | undefined> => {
      const picture = await clean(bytesOf(address), share);
      return picture && addressOf(picture);
    };
    if (!cleaned.has(address))
      cleaned.set(
        address,
        make().catch(() => undefined),
      );
    return cleaned.get(address) as Promise<string | undefined>;
  }

  let missing = 0;
  for (const element of [root, ...Array.from(root.getElementsByTagName('*'))]) {
    const lengths = ['width', 'height'].map((name) => Number(element.getAttribute(name)));
    const share = Math.max(...lengths) / side || 1;
    const links = Array.from(element.attributes).filter(({ localName }) => localName === 'href');
    let shows = element.localName !== 'image';
    for (const link of links) {
      const address = /^\s*data:/i.test(link.value) ? await replacement(link.value, share) : link.value;
      if (address) element.setAttributeNS(link.namespaceURI, link.name, address);
      else element.removeAttributeNode(link);
      shows ||= Boolean(address);
    }
    if (!shows) missing++;
  }
  return missing;
}
