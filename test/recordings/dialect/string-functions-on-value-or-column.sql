#> Recorded on MySQL 9.7.4
-- String functions on the constant keep the index lookup; one on the column scans the table.
CREATE TABLE folder (id INT NOT NULL PRIMARY KEY, path VARCHAR(60) NOT NULL, note VARCHAR(40), UNIQUE KEY uq_path (path));
INSERT INTO folder VALUES (1,'art',NULL),(2,'docs',NULL),(3,'docs/2023','old'),(4,'docs/2024','new'),(5,'music',NULL),(6,'photos',NULL),(7,'tmp',NULL),(8,'video',NULL),(9,'work',NULL),(10,'zines',NULL);

-- session A
BEGIN;
SELECT id, note FROM folder WHERE path = LOWER(TRIM('  Photos ')) FOR UPDATE;
#> plan folder const uq_path
#> row ["6",null]
#> + A folder IX
#> + A folder.PRIMARY X,REC_NOT_GAP (6)
#> + A folder.uq_path X,REC_NOT_GAP ('photos', 6)
UPDATE folder SET note = CONCAT(UPPER(LEFT(note, 1)), ':', REPLACE(path, '/', '-')) WHERE path LIKE CONCAT('docs', '/%');
#> plan folder range uq_path (Using where)
#> + A folder.PRIMARY X,REC_NOT_GAP (3)
#> + A folder.PRIMARY X,REC_NOT_GAP (4)
#> + A folder.PRIMARY X,REC_NOT_GAP (5)
#> + A folder.uq_path X ('docs/2023', 3)
#> + A folder.uq_path X ('docs/2024', 4)
#> + A folder.uq_path X ('music', 5)
SELECT note, CHAR_LENGTH(note) FROM folder WHERE id = 3;
#> plan folder const PRIMARY
#> row ["O:docs-2023","11"]
COMMIT;
#> - A folder IX
#> - A folder.PRIMARY X,REC_NOT_GAP (3)
#> - A folder.PRIMARY X,REC_NOT_GAP (4)
#> - A folder.PRIMARY X,REC_NOT_GAP (5)
#> - A folder.PRIMARY X,REC_NOT_GAP (6)
#> - A folder.uq_path X ('docs/2023', 3)
#> - A folder.uq_path X ('docs/2024', 4)
#> - A folder.uq_path X ('music', 5)
#> - A folder.uq_path X,REC_NOT_GAP ('photos', 6)
BEGIN;
SELECT id, note FROM folder WHERE SUBSTRING(path, 1, 3) = 'tmp' FOR UPDATE;
#> plan folder ALL (Using where)
#> row ["7",null]
#> + A folder IX
#> + A folder.PRIMARY X (1)
#> + A folder.PRIMARY X (10)
#> + A folder.PRIMARY X (2)
#> + A folder.PRIMARY X (3)
#> + A folder.PRIMARY X (4)
#> + A folder.PRIMARY X (5)
#> + A folder.PRIMARY X (6)
#> + A folder.PRIMARY X (7)
#> + A folder.PRIMARY X (8)
#> + A folder.PRIMARY X (9)
#> + A folder.PRIMARY X (supremum pseudo-record)
