/** A mistake in how probemark was called or in a file it was given: shown without a stack. */
export class UserError extends Error {
  override name = 'UserError';
}
