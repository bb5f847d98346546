import { analyse } from "chardet";

/** The upper half of the DOS page for Western Europe, which TextDecoder lacks. */
const PAGE_850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
  "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

/** Of two that read equally well, the earlier is taken. */
const LATIN_PAGES = ["windows-1252", "macintosh", "cp850", "windows-1250", "windows-1254"];

const SAMPLE_WORDS = 2000;

export function decodePage(bytes: Uint8Array, page: string): string {
  if (page === "cp850") {
    const units = Uint16Array.from(bytes, (byte) => (byte < 128 ? byte : PAGE_850.charCodeAt(byte - 128)));
    return new TextDecoder("utf-16le").decode(units);
  }
  // Some releases of Node read Windows-1252 as Latin-1, with no euro sign, unless they stream.
  const decoder = new TextDecoder(page);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The words that hold a byte above 127, with a space after each. The rest says nothing of the page. */
function tellingWords(bytes: Uint8Array): Uint8Array {
  const inWord = (at: number): boolean => bytes[at] >= 0x41 && bytes[at] !== 0x7c;
  const sample: number[] = [];
  for (let at = 0, words = 0; at < bytes.length && words < SAMPLE_WORDS; at++) {
    if (bytes[at] < 128) continue;
    const end = at + 100;
    while (inWord(at - 1) && bytes[at - 1] < 128) at--;
    while (at < end && inWord(at)) sample.push(bytes[at++]);
    sample.push(0x20);
    words++;
  }
  return Uint8Array.from(sample);
}

/** How much a character, between its neighbours, looks like something that a person wrote. */
function likelihood(before: string, character: string, after: string): number {
  const [follows, precedes] = [/\p{L}/u.test(before), /\p{L}/u.test(after)];
  if (/[²³]/.test(character)) return /m/i.test(before) && !precedes ? 2 : 0;
  if (character === "£" && precedes) return -1;
  if (/[€£°ºªµ–—“”„«»®™©§×±½¼¾\u00a0]/.test(character)) return follows && precedes ? -1 : 2;
  if (character === "’") return follows ? 1.5 : 0;
  if (!/\p{L}/u.test(character)) return -2;
  const isCapital = /\p{Lu}/u.test(character);
  if (isCapital && /\p{Ll}/u.test(before)) return -2;
  if (!isCapital && character !== "ß" && /\p{Lu}/u.test(after)) return -1;
  if (!follows && !precedes) return /[àéØø]/.test(character) ? 2 : 0;
  if (/[äöüßéèêàâçôáíóúñãõåæø]/i.test(character)) return isCapital && !follows ? 1.75 : 2;
  return /[ëîïûùìòœąćęłńśźżčďěňřšťůýžőűăşţğıİ]/i.test(character) ? 1.25 : 0;
}

function likelihoodOf(text: string): number {
  let sum = 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) > 127) sum += likelihood(text[at - 1] ?? " ", text[at], text[at + 1] ?? " ");
  }
  return sum;
}

function canDecode(page: string): boolean {
  try {
    return Boolean(new TextDecoder(page));
  } catch {
    return false;
  }
}

/**
 * The legacy page of text that is not Unicode. chardet tells other scripts apart, but needs long prose
 * for Latin ones, and knows neither the Mac's page nor DOS's. So those are told by how their words read.
 */
export function codePageOf(bytes: Uint8Array): string {
  const sample = tellingWords(bytes);
  const high = sample.filter((byte) => byte > 127).length;
  const inRuns = sample.filter((byte, at) => byte > 127 && sample[at + 1] > 127 && sample[at + 2] > 127);
  if (inRuns.length > high / 5) {
    // ISO 8859-5 is passed over too: no export uses it, and short Windows Cyrillic is mistaken for it.
    const notLatin = analyse(sample).find(
      ({ name }) => !/^(UTF|ASCII|ISO-8859-[1259]$|windows-125[02478])/.test(name) && canDecode(name),
    );
    if (notLatin) return notLatin.name;
  }
  const scores = LATIN_PAGES.map((page) => likelihoodOf(decodePage(sample, page)));
  return LATIN_PAGES[scores.indexOf(Math.max(...scores))];
}
