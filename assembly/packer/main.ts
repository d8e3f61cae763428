// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// The loops of the PNG encoder. devices/encoders/packer.ts describes them.

export { adler } from "./adler.ts";
export { BYTES, BYTES_HELD, updateCrc } from "./crc.ts";
export { addRow, beginImage, rowAt } from "./matcher.ts";
export {
  addByte,
  addCopy,
  beginStream,
  DISTANCE_CODES,
  DISTANCE_COUNTS,
  HEAD_CODES,
  HEAD_COUNTS,
  isBlockFull,
  OUTPUT,
  put,
  takeOutput,
  writeTokens,
} from "./tokens.ts";
