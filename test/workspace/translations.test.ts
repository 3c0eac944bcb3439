import { describe, expect, it } from 'vitest';
import { project } from './project';

const RAILS = `ActiveRecord::Schema[7.1].define(version: 2024_05_01_120000) do
  create_table "categories", id: { type: :integer, unsigned: true }, charset: "utf8mb4", comment: "a, b", force: :cascade do |t|
    t.string "name", limit: 80, default: "", null: false, collation: "utf8mb4_bin"
    t.index ["name"], name: "by_name", unique: true
  end

  create_table "posts", charset: "utf8mb4", options: "ENGINE=InnoDB ROW_FORMAT=DYNAMIC", force: :cascade do |t|
    t.integer "category_id", unsigned: true
    t.text "body", size: :medium
    t.decimal "price", precision: 8, scale: 2, default: "0.0"
    t.boolean "draft", default: false
    t.json "meta"
    t.column "state", "enum('new','old')", default: "new"
    t.datetime "created_at", precision: 6, default: -> { "CURRENT_TIMESTAMP(6)" }
    t.virtual "cents", type: :integer, as: "(\`price\` * 100)", stored: true
    t.index ["body", "created_at"], name: "by_body", length: { body: 20 }, order: { created_at: :desc }
    t.index ["category_id"], name: "by_category"
    t.check_constraint "\`price\` >= 0", name: "positive"
  end

  create_table "tags", id: false, force: :cascade do |t|
    t.bigint "post_id", null: false
  end

  create_table "codes", primary_key: "code", id: :string, force: :cascade do |t|
  end

  add_index "tags", ["post_id"], :name => "by_post"
  add_foreign_key "posts", "categories", on_delete: :cascade
end
`;

const PRISMA = `datasource db {
  provider = "mysql"
  url      = env("DATABASE_URL")
}

/// Someone who writes.
model User {
  id    String   @id @default(cuid()) @db.VarChar(32)
  email String   @unique // one each
  role  Role     @default(USER)
  seen  DateTime @default(now()) @db.Timestamp(0)
  bio   String?  @default("// none") @db.Text
  posts Post[]
}

model Post {
  id       BigInt @default(autoincrement()) @db.UnsignedBigInt
  author   User   @relation(fields: [authorId], references: [id], onDelete: Cascade)
  authorId String @map("author_id") @db.VarChar(32)
  title    String @db.VarChar(500)

  @@id([id])
  @@index([title(length: 20), id(sort: Desc)])
  @@map("posts")
}

enum Role {
  USER
  ADMIN @map("admin")
}
`;

async function opened(files) {
  const opening = project(files);
  expect((await opening.workspace.schemaFor(opening.at('q.sql'))).problems).toEqual([]);
  return opening;
}

describe('schema.rb', () => {
  it('gives tables, keys and cascades, each on its own line', async () => {
    const { tables, indexes, origin } = await opened({ 'db/schema.rb': RAILS });
    expect(await tables()).toEqual(['categories', 'codes', 'posts', 'tags']);
    expect(await origin('posts')).toBe('db/schema.rb:7');
    expect(await indexes('DELETE FROM categories WHERE name = ?')).toEqual(
      expect.arrayContaining(['by_name', 'by_category']),
    );
    expect(await indexes('DELETE FROM tags WHERE post_id = ?')).toEqual(['GEN_CLUST_INDEX', 'by_post']);
  });

  it('is left alone when it is for PostgreSQL', async () => {
    const { tables } = project({ 'db/schema.rb': `enable_extension "plpgsql"\n${RAILS}` });
    expect(await tables()).toEqual([]);
  });
});

describe('schema.prisma', () => {
  it('gives the names and keys that Prisma Migrate would', async () => {
    const { tables, indexes, origin } = await opened({ 'prisma/schema.prisma': PRISMA });
    expect(await tables()).toEqual(['User', 'posts']);
    expect(await origin('posts')).toBe('prisma/schema.prisma:16');
    expect(await indexes('DELETE FROM User WHERE email = ?')).toEqual(
      expect.arrayContaining(['User_email_key', 'posts_author_id_fkey', 'posts_title_id_idx']),
    );
  });

  it('has no foreign keys where Prisma keeps the relations itself', async () => {
    const { indexes } = await opened({
      'schema.prisma': PRISMA.replace('  url', '  relationMode = "prisma"\n  url'),
    });
    expect(await indexes('DELETE FROM User WHERE email = ?')).toEqual(['PRIMARY', 'User_email_key']);
  });
});
