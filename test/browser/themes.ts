/** The variables that VS Code 1.100 gives a webview in its default themes, as far as the panel reads them. */
const NAMES = [
  'editor-background',
  'editor-foreground',
  'focusBorder',
  'textLink-foreground',
  'errorForeground',
  'charts-green',
  'charts-yellow',
  'charts-purple',
  'button-background',
  'button-foreground',
  'button-secondaryBackground',
  'button-secondaryForeground',
  'input-background',
  'input-border',
  'contrastBorder',
];

const VALUES = {
  light:
    '#fff #3b3b3b #005fb8 #005fb8 #f85149 #388a34 #bf8803 #652d90 #005fb8 #fff #e5e5e5 #3b3b3b #fff #cecece',
  dark: '#1f1f1f #ccc #0078d4 #4daafc #f85149 #89d185 #cca700 #b180d7 #0078d4 #fff #313131 #ccc #313131 #3c3c3c',
  'high-contrast':
    '#000 #fff #f38518 #21a6ff #f48771 #89d185 #ffd370 #b180d7 #000 #fff #000 #fff #000 #6fc3df #6fc3df',
};

export type Theme = keyof typeof VALUES;
export const THEMES = Object.keys(VALUES) as Theme[];

export const variablesOf = (theme: Theme) =>
  VALUES[theme].split(' ').map((value, position) => [`--vscode-${NAMES[position]}`, value]);
