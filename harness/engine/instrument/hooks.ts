/** The name under which instrumented code knows the observer. */
export const OBSERVER = '$probemark';
