// @ts-nocheck: This is AssemblyScript, which its own compiler checks.

// The CRC-32 of PNG's chunks, taken four bytes at a time.

const POLYNOMIAL: u32 = 0xedb88320;

export const BYTES_HELD: i32 = 1 << 16;
/** Where the caller puts the bytes. */
export const BYTES: usize = memory.data(BYTES_HELD, 16);

/** Four tables of the remainder of each byte, when 0 to 3 zeros follow it. */
const REMAINDERS: usize = memory.data(4 * 4 * 256, 16);

for (let byte = 0; byte < 256; byte++) {
  let remainder: u32 = byte;
  for (let zeros = 0; zeros < 4; zeros++) {
    for (let bit = 0; bit < 8; bit++) remainder = remainder >> 1 ^ (remainder & 1) * POLYNOMIAL;
    store<u32>(REMAINDERS + 4 * (256 * zeros + byte), remainder);
  }
}

function remainderOf(byte: u32, zeros: i32): u32 {
  return load<u32>(REMAINDERS + 4 * (256 * zeros + (byte & 255)));
}

/** The CRC after `length` more bytes. That of no bytes is 0. */
export function updateCrc(crc: u32, length: i32): u32 {
  let state = ~crc;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    state ^= load<u32>(at, BYTES);
    state = remainderOf(state, 3) ^ remainderOf(state >> 8, 2) ^ remainderOf(state >> 16, 1) ^
      remainderOf(state >> 24, 0);
  }
  for (; at < length; at++) state = remainderOf(state ^ load<u8>(at, BYTES), 0) ^ state >> 8;
  return ~state;
}
