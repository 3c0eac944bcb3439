#> Recorded on MySQL 9.7.4
CREATE TABLE users (id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY, email VARCHAR(100) NOT NULL, team_id INT, name VARCHAR(40), status ENUM('new','active','banned') NOT NULL DEFAULT 'new', points INT NOT NULL DEFAULT 0, created_at DATETIME(6) NOT NULL DEFAULT '2024-01-01', deleted_at DATETIME, UNIQUE KEY uk_email (email), KEY ix_team (team_id), KEY ix_created (created_at));
INSERT INTO users VALUES (1,'al@x.io',1,'Al','active',10,'2024-01-05',NULL),(2,'bo@x.io',1,'Bo','new',0,'2024-01-09',NULL),(4,'cy@x.io',2,'Cy','active',7,'2024-02-01','2024-03-01'),(5,'di@x.io',NULL,NULL,'banned',3,'2024-02-11',NULL),(7,'ed@x.io',3,'Ed','active',7,'2024-03-02',NULL),(9,'fy@x.io',2,'Fy','new',1,'2024-03-20',NULL),(12,'gu@x.io',5,'Gu','active',30,'2024-04-01',NULL),(13,'ha@x.io',3,'Ha','active',2,'2024-04-18',NULL);
CREATE TABLE orders (id INT AUTO_INCREMENT PRIMARY KEY, user_id BIGINT NOT NULL, state VARCHAR(10) NOT NULL, total DECIMAL(10,2) NOT NULL, placed DATE NOT NULL, meta JSON, KEY ix_user_state (user_id, state), KEY ix_state_placed (state, placed), CONSTRAINT fk_user FOREIGN KEY (user_id) REFERENCES users (id) ON DELETE CASCADE);
INSERT INTO orders VALUES (10,1,'paid',20.50,'2024-02-01','{"tags":["a","b"],"n":1}'),(20,1,'open',5.00,'2024-02-03',NULL),(30,2,'paid',99.99,'2024-02-07','{"tags":["b"],"n":2}'),(40,4,'void',1.25,'2024-03-01',NULL),(50,7,'open',14.00,'2024-03-05','{"tags":[],"n":3}'),(60,7,'paid',8.00,'2024-03-09',NULL),(70,7,'paid',42.00,'2024-04-02',NULL),(80,9,'open',3.10,'2024-04-04',NULL),(90,12,'sent',60.00,'2024-04-20',NULL),(100,13,'paid',7.75,'2024-05-01',NULL);

-- session A
BEGIN;
SELECT id FROM orders WHERE JSON_CONTAINS(meta, '"b"', '$.tags') FOR UPDATE;
#> plan orders ALL (Using where)
#> row ["10"]
#> row ["30"]
#> + A orders IX
#> + A orders.PRIMARY X (10)
#> + A orders.PRIMARY X (100)
#> + A orders.PRIMARY X (20)
#> + A orders.PRIMARY X (30)
#> + A orders.PRIMARY X (40)
#> + A orders.PRIMARY X (50)
#> + A orders.PRIMARY X (60)
#> + A orders.PRIMARY X (70)
#> + A orders.PRIMARY X (80)
#> + A orders.PRIMARY X (90)
#> + A orders.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X (10)
#> - A orders.PRIMARY X (100)
#> - A orders.PRIMARY X (20)
#> - A orders.PRIMARY X (30)
#> - A orders.PRIMARY X (40)
#> - A orders.PRIMARY X (50)
#> - A orders.PRIMARY X (60)
#> - A orders.PRIMARY X (70)
#> - A orders.PRIMARY X (80)
#> - A orders.PRIMARY X (90)
#> - A orders.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT id FROM orders WHERE 'a' MEMBER OF (meta->'$.tags') AND id < 40 FOR UPDATE;
#> plan orders range PRIMARY (Using where)
#> row ["10"]
#> + A orders IX
#> + A orders.PRIMARY X (10)
#> + A orders.PRIMARY X (20)
#> + A orders.PRIMARY X (30)
#> + A orders.PRIMARY X,GAP (40)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X (10)
#> - A orders.PRIMARY X (20)
#> - A orders.PRIMARY X (30)
#> - A orders.PRIMARY X,GAP (40)
BEGIN;
UPDATE orders SET meta = JSON_ARRAY_APPEND(meta, '$.tags', 'z') WHERE id = 10;
#> plan orders range PRIMARY (Using where)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
SELECT meta FROM orders WHERE id = 10;
#> plan orders const PRIMARY
#> row ["{\"n\": 1, \"tags\": [\"a\", \"b\", \"z\"]}"]
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
BEGIN;
UPDATE orders SET meta = JSON_MERGE_PRESERVE(COALESCE(meta, '{}'), '{"n": 5}') WHERE id IN (10, 20);
#> plan orders range PRIMARY (Using where)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
SELECT meta FROM orders WHERE id <= 20;
#> plan orders range PRIMARY (Using where)
#> row ["{\"n\": [1, 5], \"tags\": [\"a\", \"b\"]}"]
#> row ["{\"n\": 5}"]
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
BEGIN;
UPDATE orders SET meta = JSON_REMOVE(meta, JSON_UNQUOTE(JSON_SEARCH(meta, 'one', 'b'))) WHERE id = 10;
#> plan orders range PRIMARY (Using where)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
SELECT meta FROM orders WHERE id = 10;
#> plan orders const PRIMARY
#> row ["{\"n\": 1, \"tags\": [\"a\"]}"]
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
BEGIN;
UPDATE orders SET meta = JSON_ARRAY_INSERT(meta, '$.tags[0]', 'q') WHERE id = 30;
#> plan orders range PRIMARY (Using where)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
SELECT meta, JSON_DEPTH(meta) FROM orders WHERE id = 30;
#> plan orders const PRIMARY
#> row ["{\"n\": 2, \"tags\": [\"q\", \"b\"]}","3"]
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
BEGIN;
UPDATE orders SET meta = CAST('{"a": 1}' AS JSON) WHERE meta IS NULL AND user_id = 7;
#> plan orders range ix_user_state (Using where)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X (7, 'open', 50)
#> + A orders.ix_user_state X (7, 'paid', 60)
#> + A orders.ix_user_state X (7, 'paid', 70)
#> + A orders.ix_user_state X,GAP (9, 'open', 80)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X (7, 'open', 50)
#> - A orders.ix_user_state X (7, 'paid', 60)
#> - A orders.ix_user_state X (7, 'paid', 70)
#> - A orders.ix_user_state X,GAP (9, 'open', 80)
BEGIN;
UPDATE orders SET meta = '{oops' WHERE id = 10;
#> plan orders range PRIMARY (Using where)
#> error 3140
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
BEGIN;
SELECT id, JSON_VALUE(meta, '$.n' RETURNING UNSIGNED) FROM orders WHERE meta->'$.n' = 2 FOR UPDATE;
#> plan orders ALL (Using where)
#> row ["30","2"]
#> + A orders IX
#> + A orders.PRIMARY X (10)
#> + A orders.PRIMARY X (100)
#> + A orders.PRIMARY X (20)
#> + A orders.PRIMARY X (30)
#> + A orders.PRIMARY X (40)
#> + A orders.PRIMARY X (50)
#> + A orders.PRIMARY X (60)
#> + A orders.PRIMARY X (70)
#> + A orders.PRIMARY X (80)
#> + A orders.PRIMARY X (90)
#> + A orders.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X (10)
#> - A orders.PRIMARY X (100)
#> - A orders.PRIMARY X (20)
#> - A orders.PRIMARY X (30)
#> - A orders.PRIMARY X (40)
#> - A orders.PRIMARY X (50)
#> - A orders.PRIMARY X (60)
#> - A orders.PRIMARY X (70)
#> - A orders.PRIMARY X (80)
#> - A orders.PRIMARY X (90)
#> - A orders.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT * FROM orders WHERE id IN (SELECT id FROM JSON_TABLE('[10, 35]', '$[*]' COLUMNS (id INT PATH '$')) j) FOR UPDATE;
#> plan <subquery2> ALL (Using where)
#> plan orders eq_ref PRIMARY
#> plan j ALL (Table function: json_table; Using temporary)
#> row ["10","1","paid","20.50","2024-02-01","{\"n\": 1, \"tags\": [\"a\", \"b\"]}"]
#> + A orders IX
#> + A orders.PRIMARY X,GAP (40)
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,GAP (40)
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
