import decodeText from '../decodeText';

export const raw = true;

/** The same text, whichever editor or checkout wrote the file. */
export default function textLoader(bytes: Buffer) {
  return decodeText(bytes);
}
