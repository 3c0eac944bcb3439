/** docs/rules.md, made from the rules' own files. `npm run docs` writes it. */
import { analyse, RULES } from '../../src/analysis';

const INTRODUCTION = `<!-- Made from src/analysis/rules by \`npm run docs\`. -->

# Rules

A finding says what happens, to whom, and what to do. Rules judge the plan of a large table, so a few sample rows
raise no false alarm, and they respect the isolation level. A fix is offered only if analysing its result shows the
finding gone.`;

const SILENCING = `## Silencing a rule

| Comment | Silences |
| --- | --- |
| \`-- locklens-ignore whole-table-lock\` | That rule for the statement that the comment stands in, behind or above |
| \`-- locklens-ignore wide-lock, lock-order: the keys are sorted\` | Several rules. A reason goes after a colon |
| \`-- locklens-ignore-file wide-lock\` | That rule in the whole file |

A comment that names no rule silences all of them. In application code use the language's own comments. A quick fix
writes either comment. To change a severity or turn a rule off everywhere, see [configuration](configuration.md).`;

function sectionOf({ name, summary, description, example }) {
  const [finding] = analyse({ path: 'example.sql', text: example }).report.statements.flatMap(
    ({ findings }) => findings,
  );
  return [
    `## ${name}`,
    summary,
    description,
    `\`\`\`sql\n${example}\n\`\`\``,
    `> Line ${finding.line}: ${finding.message} ${finding.help}`,
  ].join('\n\n');
}

export function rulesPage() {
  const rows = RULES.map(
    ({ name, severity, summary }) => `| [\`${name}\`](#${name}) | ${severity} | ${summary} |`,
  );
  const table = ['| Rule | Default | When |', '| --- | --- | --- |', ...rows].join('\n');
  return [
    INTRODUCTION,
    table,
    'Each example is a whole file: save it and run `locklens check` on it.',
    ...RULES.map(sectionOf),
    SILENCING,
  ].join('\n\n');
}
