import { afterAll, afterEach, beforeEach } from 'vitest';
import { packagedExtension, Workbench, type WorkbenchOptions } from './workbench';

/**
 * One workbench for a group of tests, with the packaged extension. A failure leaves a picture in
 * test-results/, and the next test starts afresh.
 */
export function useWorkbench(options: Partial<WorkbenchOptions> = {}) {
  let workbench: Workbench | undefined;
  async function stop() {
    const stopping = workbench;
    workbench = undefined;
    await stopping?.stop();
  }
  beforeEach(async () => {
    workbench ??= await Workbench.start({
      folder: 'test/fixtures/shop',
      vsix: packagedExtension(),
      ...options,
    });
  });
  afterEach(async ({ task }) => {
    if (task.result?.state !== 'fail') return workbench?.run('View: Close All Editor Groups').catch(stop);
    await workbench?.page
      .screenshot({ path: `test-results/${task.name.replace(/\W+/g, '-')}.png` })
      .finally(stop);
  });
  afterAll(stop);
  return () => workbench!;
}
