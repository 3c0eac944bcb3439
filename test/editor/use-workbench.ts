import { afterAll, afterEach, beforeAll } from 'vitest';
import { packagedExtension, Workbench, type WorkbenchOptions } from './workbench';

/** One workbench for a group of tests, with the packaged extension. A failure leaves a picture in test-results/. */
export function useWorkbench(options: Partial<WorkbenchOptions> = {}) {
  let workbench: Workbench;
  beforeAll(async () => {
    workbench = await Workbench.start({
      folder: 'test/fixtures/shop',
      vsix: packagedExtension(),
      ...options,
    });
  });
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail')
      await workbench.page.screenshot({ path: `test-results/${task.name.replace(/\W+/g, '-')}.png` });
    await workbench.run('View: Close All Editor Groups');
  }, 300_000);
  afterAll(() => workbench?.stop());
  return () => workbench;
}
