import type { Plugin } from 'esbuild';

/** Leaves every other language's compiler and runtime out of a bundle of the engine. */
export function onlyLanguage(language: string): Plugin {
  return {
    name: 'only-language',
    setup(build) {
      build.onLoad({ filter: /engine[\\/]languages[\\/](\w+)[\\/]index\.ts$/ }, ({ path }) => {
        const name = path.split(/[\\/]/).at(-2);
        return name === language ? undefined : { contents: `export const ${name} = undefined;` };
      });
    },
  };
}
