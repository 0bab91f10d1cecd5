/** Returns a function that hands each name back, with ` (2)`, ` (3)`… once it has been used. */
export function uniqueNames(): (name: string) => string {
  const used = new Set<string>();
  return (name) => {
    let unique = name;
    for (let nth = 2; used.has(unique); nth++) unique = `${name} (${nth})`;
    used.add(unique);
    return unique;
  };
}
