/** A mistake in the options or in a file they name. Its message is all the user needs, so no stack is printed. */
export class UsageError extends Error {
  override name = 'UsageError';
}
