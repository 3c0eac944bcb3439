-- A foreign key locks the parent row
-- Inserting a child takes a shared lock in a table that the statement does not name.

CREATE TABLE posts (
  id INT PRIMARY KEY,
  comment_count INT NOT NULL DEFAULT 0
);
CREATE TABLE comments (
  id INT PRIMARY KEY,
  post_id INT NOT NULL,
  KEY by_post (post_id),
  FOREIGN KEY (post_id) REFERENCES posts (id)
);
INSERT INTO posts (id) VALUES (1), (2), (3);

-- session A
BEGIN;
INSERT INTO comments VALUES (100, 2);
-- => shares posts 2

-- session B
BEGIN;
-- Shared locks do not stop each other.
INSERT INTO comments VALUES (101, 2);
-- => passes; shares posts 2

-- session A
-- But now neither can change the post.
UPDATE posts SET comment_count = comment_count + 1 WHERE id = 2;
-- => waits for B

-- session B
UPDATE posts SET comment_count = comment_count + 1 WHERE id = 2;
-- => deadlocks; lets A go on; under READ COMMITTED it deadlocks

-- session A
COMMIT;
