// Retakes the pictures in media/screenshots, in a real editor with the packaged extension: npm run screenshots
import { mkdirSync } from 'node:fs';
import { packagedExtension, Workbench } from '../test/editor/workbench';

const FOLDER = 'media/screenshots';

const workbench = await Workbench.start({
  folder: 'examples',
  vsix: packagedExtension(),
  viewport: { width: 1360, height: 1010 },
  deviceScaleFactor: 1.5,
  settings: {
    'workbench.colorTheme': 'Default Dark Modern',
    'workbench.activityBar.location': 'hidden',
    'editor.minimap.enabled': false,
    'editor.stickyScroll.enabled': false,
    'editor.lightbulb.enabled': 'off',
    'editor.occurrencesHighlight': 'off',
    'editor.wordWrap': 'on',
    'editor.fontSize': 13,
    'breadcrumbs.enabled': false,
  },
});
const { page } = workbench;

async function takeHover(file: string, text: string, name: string) {
  await workbench.open(file);
  await workbench.run('View: Close Primary Side Bar');
  await workbench.editor(file).locator('.squiggly-warning').first().waitFor();
  const hover = await workbench.hover(file, text, 'Explain Locks');
  await page.waitForTimeout(1000);
  const box = (await hover.boundingBox())!;
  const clip = {
    x: 0,
    y: box.y - 38,
    width: Math.max(760, box.x + box.width + 30),
    height: box.height + 130,
  };
  await page.screenshot({ path: `${FOLDER}/${name}.png`, clip });
  await workbench.dismissHover();
}

async function takePanel(file: string, text: string, ready: string, name: string) {
  await workbench.run('View: Close All Editors');
  await workbench.open(file);
  await workbench.click(file, text);
  await workbench.run('Lock Lens: Explain Locks');
  await workbench.panel.locator(ready).first().waitFor();
  await workbench.dismissHover();
  await page.waitForTimeout(2000);
  await page.locator('.part.editor').screenshot({ path: `${FOLDER}/${name}.png` });
}

try {
  mkdirSync(FOLDER, { recursive: true });
  await takeHover('13-without-rows.sql', 'DELETE FROM', 'hover');
  await takePanel('03-filter-outside-index.sql', "'cancelled'", '.pointer', 'panel');
  await takePanel('07-deadlock-gap-insert.sql', '(17, 1)', '.ring-drawing', 'deadlock');
} finally {
  await workbench.stop();
}
