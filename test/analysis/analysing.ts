import { analyse, explanationAsJson, SchemaBuilder } from '../../src/analysis';
import { find } from '../embedded/find';

export const SHOP = `
CREATE TABLE users (
  id BIGINT AUTO_INCREMENT PRIMARY KEY, email VARCHAR(100) NOT NULL, nickname VARCHAR(40), phone VARCHAR(20),
  credit INT NOT NULL DEFAULT 0, boss_id BIGINT, created_at DATETIME,
  UNIQUE KEY uk_email (email), KEY idx_phone (phone), KEY idx_created (created_at), KEY idx_boss (boss_id));
CREATE TABLE orders (
  id BIGINT AUTO_INCREMENT PRIMARY KEY, user_id BIGINT NOT NULL, status VARCHAR(10) NOT NULL DEFAULT 'new',
  total INT NOT NULL DEFAULT 0, created_at DATETIME,
  KEY idx_status (status), KEY idx_user (user_id), FOREIGN KEY (user_id) REFERENCES users (id));
CREATE TABLE items (
  order_id BIGINT NOT NULL, sku VARCHAR(20) NOT NULL, qty INT NOT NULL DEFAULT 1,
  PRIMARY KEY (order_id, sku), FOREIGN KEY (order_id) REFERENCES orders (id) ON DELETE CASCADE);
CREATE TABLE stock (sku VARCHAR(20) PRIMARY KEY, shelf INT, bin INT, qty INT, KEY idx_place (shelf, bin));`;

export function schemaOf(text, path = 'schema.sql') {
  const builder = new SchemaBuilder();
  builder.add({ path, text });
  return builder.build();
}

const shop = schemaOf(SHOP);

export const analysed = (text, options = {}) =>
  analyse({ path: 'a.sql', text }, { schema: shop, ...options });

export const analysedCode = async (language, text, path = 'a.ts') =>
  analyse({ path, text, embedded: await find(language, text) }, { schema: shop });

export const findingsOf = (analysis) => analysis.report.statements.flatMap(({ findings }) => findings);

export const rulesIn = (text, options) => findingsOf(analysed(text, options)).map(({ rule }) => rule);

/** Each finding as its rule and the text under its squiggle. */
export const squiggles = (text, options) =>
  findingsOf(analysed(text, options)).map(({ rule, span }) => `${rule}: ${text.slice(span.start, span.end)}`);

export const lastExplanation = (analysis) =>
  explanationAsJson(analysis.explain(analysis.report.statements.length - 1));

export const explained = (text, options) => lastExplanation(analysed(text, options));

export const transaction = (...statements) =>
  `BEGIN;\n${statements.map((sql) => `${sql};\n`).join('')}COMMIT;\n`;

export const edited = (text, edits) =>
  edits.reduceRight(
    (result, { span, text }) => result.slice(0, span.start) + text + result.slice(span.end),
    text,
  );

export const RC = { isolation: 'READ COMMITTED' };
