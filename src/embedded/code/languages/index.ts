import type { Syntax } from '../shape';
import { cSharp } from './c-sharp';
import { go } from './go';
import { java } from './java';
import { kotlin } from './kotlin';
import { php } from './php';
import { python } from './python';
import { ruby } from './ruby';
import { typescript } from './typescript';

/** By the name of the tree-sitter grammar. `tsx` reads JavaScript and JSX too. */
export const SYNTAXES = {
  typescript,
  tsx: typescript,
  java,
  kotlin,
  python,
  go,
  php,
  ruby,
  'c-sharp': cSharp,
} satisfies Record<string, Syntax>;

export type Grammar = keyof typeof SYNTAXES;
