import { counted, plain, type FileReport, type Severity } from '../../analysis';

/** Counts statements and findings, for the closing line. */
export class Tally {
  private files = 0;
  private analysed = 0;
  private withoutSchema = 0;
  private declined = 0;
  private readonly bySeverity: Record<Severity, number> = { error: 0, warning: 0, information: 0 };

  add({ statements }: FileReport): void {
    if (statements.length > 0) this.files += 1;
    for (const { outcome, basis, category, findings } of statements) {
      if (outcome === 'unknown') this.declined += 1;
      else this.analysed += 1;
      if (outcome === 'ok' && basis === 'no-schema' && category === 'data') this.withoutSchema += 1;
      for (const { severity } of findings) this.bySeverity[severity] += 1;
    }
  }

  has(severity: Severity): boolean {
    return this.bySeverity[severity] > 0;
  }

  statements(): string {
    if (this.files === 0) return 'No MySQL statements were analysed.';
    const unknown = this.withoutSchema ? ` (${this.withoutSchema} without a schema)` : '';
    const [statements, files] = [counted(this.analysed, 'statement'), counted(this.files, 'file')].map(plain);
    return `${statements} analysed${unknown} and ${this.declined} declined, in ${files}.`;
  }

  findings(): string {
    const { error, warning, information } = this.bySeverity;
    const counts = [
      error && plain(counted(error, 'error')),
      warning && plain(counted(warning, 'warning')),
      information && `${information} for information`,
    ];
    return `${counts.filter(Boolean).join(', ') || 'No findings'}.`;
  }
}
