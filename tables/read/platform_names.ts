// Names that the platform checks, and gives back in its usual spelling.

function unlessUnknown(lookUp: () => string): string | undefined {
  try {
    return lookUp();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

export function knownTimeZone(name: string): string | undefined {
  return unlessUnknown(() => Temporal.Now.zonedDateTimeISO(name).timeZoneId);
}

export function knownEncoding(name: string): string | undefined {
  return unlessUnknown(() => new TextDecoder(name).encoding);
}
