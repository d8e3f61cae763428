/** PLplot could not be loaded, would not survive an argument, or abandoned an operation. */
export class PlplotError extends Error {
  /** Always `"PlplotError"`. */
  override name = "PlplotError";
}

/** A part of the installation is missing or broken. */
export class InstallationError extends PlplotError {
  readonly problem: string;
  /** A command to run, or else what to do. */
  readonly fix: string;

  constructor(problem: string, fix: string, options?: ErrorOptions) {
    super(`${problem}. To mend that: ${fix}`, options);
    this.problem = problem;
    this.fix = fix;
  }
}
