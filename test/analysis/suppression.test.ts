import { expect, test } from 'vitest';
import { analysed, analysedCode, edited, findingsOf } from './analysing';

const SCAN = 'DELETE FROM stock WHERE qty = 0';
const linesWarned = (text) => findingsOf(analysed(text)).map(({ line }) => line);

test.each([
  [`-- locklens-ignore whole-table-lock\n${SCAN};\n${SCAN};`, [3]],
  [`# locklens-ignore wide-lock, whole-table-lock: it has ten rows\n${SCAN};\n${SCAN};`, [3]],
  [`${SCAN}; -- locklens-ignore\n${SCAN};`, [2]],
  [`DELETE FROM stock /* locklens-ignore whole-table-lock */\nWHERE qty = 0;\n${SCAN};`, [3]],
  [`${SCAN};\n${SCAN};\n-- locklens-ignore-file whole-table-lock`, []],
  [`-- locklens-ignore wide-lock\n${SCAN};`, [2]],
  [`SELECT 'locklens-ignore-file';\n${SCAN};`, [2]],
])('%j leaves warnings on lines %j', (text, lines) => {
  expect(linesWarned(text)).toEqual(lines);
});

test('an unknown rule is named', () => {
  const { notices } = analysed(`\n-- locklens-ignore whole-table\n${SCAN};`).report;
  expect(notices).toMatchObject([
    { kind: 'warning', line: 2, message: expect.stringContaining('"whole-table"') },
  ]);
});

test.each([
  ['typescript', 'a.ts', `function f(db) {\n  db.query(\n    \`DELETE FROM stock\n     WHERE qty = 0\`);\n}`],
  ['python', 'a.py', `def f(c):\n    c.execute("""\n        ${SCAN}\n    """)\n`],
  ['java', 'A.java', `class A {\r\n  @Delete("${SCAN}")\r\n  void f() {}\r\n}`],
  ['mybatis', 'A.xml', `<mapper namespace="a">\n  <delete id="f">\n    ${SCAN}\n  </delete>\n</mapper>`],
  ['markdown', 'a.md', `Text\n\n\`\`\`sql\n${SCAN};\n\`\`\`\n`],
])('the comments that are written for %s silence the finding', async (language, path, text) => {
  const analysis = await analysedCode(language, text, path);
  const suppressions = findingsOf(analysis).flatMap((finding) => analysis.suppressions(finding));
  expect(suppressions).toHaveLength(2);
  for (const { edits } of suppressions) {
    const { report } = await analysedCode(language, edited(text, edits), path);
    expect(report.statements).toMatchObject([{ outcome: 'ok', findings: [] }]);
  }
});
