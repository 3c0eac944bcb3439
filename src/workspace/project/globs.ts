import picomatch from 'picomatch';

/** Matches relative paths. A pattern that names a folder matches everything in it. */
export function globMatcher(patterns: readonly string[]): (path: string) => boolean {
  const trimmed = patterns.map((pattern) => pattern.replace(/^\.?\/|\/$/g, '').replace(/^\.?$/, '**'));
  const matches = picomatch(
    trimmed.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { dot: true },
  );
  return (path) => matches(path.replaceAll('\\', '/'));
}

/** Splits a pattern into the folder that it starts from and the glob below that, which is empty for a plain path. */
export function splitGlob(pattern: string): { base: string; glob: string } {
  const { base, glob } = picomatch.scan(pattern.replaceAll('\\', '/'));
  return { base, glob };
}
