import { UsageError } from '../usage-error.ts';

export const LINE_BREAK = /\r\n|\r|\n/;

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. `name` and `advice` are for messages. */
export function decodeText(bytes: Uint8Array, name: string, advice: string): string {
  const encoding = detectEncoding(bytes);
  const unreadable = (text: string, badCharacter: string) => {
    const line = text.split(LINE_BREAK).findIndex((content) => content.includes(badCharacter)) + 1;
    return new UsageError(`${name}, line ${line}: not ${encoding} text. ${advice}`);
  };

  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw unreadable(new TextDecoder(encoding).decode(bytes), '\ufffd');
  }
  if (text.includes('\0')) throw unreadable(text, '\0');
  return text;
}

function detectEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return 'UTF-8';
  // UTF-8 text has no zero bytes. In UTF-16 without a byte-order mark, they are the high halves of line breaks.
  const units = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let offset = 0; offset < bytes.length; offset += 2) {
    const unit = units.getUint16(offset, true);
    if (unit === 0x000a || unit === 0x000d) return 'UTF-16LE';
    if (unit === 0x0a00 || unit === 0x0d00) return 'UTF-16BE';
  }
  return 'UTF-8';
}
