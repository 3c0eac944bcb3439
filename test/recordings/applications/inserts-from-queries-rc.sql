#> Recorded on MySQL 9.7.4
CREATE TABLE users (id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY, email VARCHAR(100) NOT NULL, team_id INT, name VARCHAR(40), status ENUM('new','active','banned') NOT NULL DEFAULT 'new', points INT NOT NULL DEFAULT 0, created_at DATETIME(6) NOT NULL DEFAULT '2024-01-01', deleted_at DATETIME, UNIQUE KEY uk_email (email), KEY ix_team (team_id), KEY ix_created (created_at));
INSERT INTO users VALUES (1,'al@x.io',1,'Al','active',10,'2024-01-05',NULL),(2,'bo@x.io',1,'Bo','new',0,'2024-01-09',NULL),(4,'cy@x.io',2,'Cy','active',7,'2024-02-01','2024-03-01'),(5,'di@x.io',NULL,NULL,'banned',3,'2024-02-11',NULL),(7,'ed@x.io',3,'Ed','active',7,'2024-03-02',NULL),(9,'fy@x.io',2,'Fy','new',1,'2024-03-20',NULL),(12,'gu@x.io',5,'Gu','active',30,'2024-04-01',NULL),(13,'ha@x.io',3,'Ha','active',2,'2024-04-18',NULL);
CREATE TABLE teams (id INT PRIMARY KEY, title VARCHAR(20) NOT NULL, size INT NOT NULL DEFAULT 0);
INSERT INTO teams VALUES (1,'red',2),(2,'blue',2),(3,'green',2),(5,'grey',1),(8,'void',0);
CREATE TABLE orders (id INT AUTO_INCREMENT PRIMARY KEY, user_id BIGINT NOT NULL, state VARCHAR(10) NOT NULL, total DECIMAL(10,2) NOT NULL, placed DATE NOT NULL, meta JSON, KEY ix_user_state (user_id, state), KEY ix_state_placed (state, placed), CONSTRAINT fk_user FOREIGN KEY (user_id) REFERENCES users (id) ON DELETE CASCADE);
INSERT INTO orders VALUES (10,1,'paid',20.50,'2024-02-01','{"tags":["a","b"],"n":1}'),(20,1,'open',5.00,'2024-02-03',NULL),(30,2,'paid',99.99,'2024-02-07','{"tags":["b"],"n":2}'),(40,4,'void',1.25,'2024-03-01',NULL),(50,7,'open',14.00,'2024-03-05','{"tags":[],"n":3}'),(60,7,'paid',8.00,'2024-03-09',NULL),(70,7,'paid',42.00,'2024-04-02',NULL),(80,9,'open',3.10,'2024-04-04',NULL),(90,12,'sent',60.00,'2024-04-20',NULL),(100,13,'paid',7.75,'2024-05-01',NULL);
CREATE TABLE items (order_id INT NOT NULL, line INT NOT NULL, sku CHAR(4) NOT NULL, qty INT NOT NULL, PRIMARY KEY (order_id, line), KEY ix_sku (sku));
INSERT INTO items VALUES (10,1,'A1',1),(10,2,'B2',3),(20,1,'A1',2),(30,1,'C3',1),(30,2,'D4',1),(30,3,'A1',5),(50,1,'B2',1),(70,1,'E5',2),(90,1,'C3',4);
CREATE TABLE totals (user_id BIGINT PRIMARY KEY, n INT NOT NULL, amount DECIMAL(12,2) NOT NULL DEFAULT 0);
INSERT INTO totals VALUES (1,1,1),(7,1,1),(12,0,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO totals (user_id, n, amount) SELECT user_id, COUNT(*), SUM(total) FROM orders GROUP BY user_id ON DUPLICATE KEY UPDATE n = VALUES(n), amount = VALUES(amount);
#> plan totals ALL
#> plan orders index ix_user_state
#> + A totals IX
#> + A totals.PRIMARY X,REC_NOT_GAP (1)
#> + A totals.PRIMARY X,REC_NOT_GAP (12)
#> + A totals.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A totals IX
#> - A totals.PRIMARY X,REC_NOT_GAP (1)
#> - A totals.PRIMARY X,REC_NOT_GAP (12)
#> - A totals.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
INSERT INTO totals SELECT * FROM (SELECT user_id, COUNT(*) c, SUM(total) s FROM orders WHERE state = 'paid' GROUP BY user_id) d ON DUPLICATE KEY UPDATE n = c, amount = d.s;
#> plan totals ALL
#> plan <derived2> ALL
#> plan orders ref ix_state_placed (Using temporary)
#> + A totals IX
#> + A totals.PRIMARY X,REC_NOT_GAP (1)
#> + A totals.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A totals IX
#> - A totals.PRIMARY X,REC_NOT_GAP (1)
#> - A totals.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
REPLACE INTO totals SELECT id, points, 0 FROM users WHERE team_id = 3;
#> plan totals ALL
#> plan users ref ix_team
#> + A totals IX
#> + A totals.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A totals IX
#> - A totals.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
INSERT IGNORE INTO totals (user_id, n) SELECT id, 0 FROM users WHERE id < 8;
#> plan totals ALL
#> plan users range PRIMARY (Using where; Using index)
#> + A totals IX
#> + A totals.PRIMARY S,REC_NOT_GAP (1)
#> + A totals.PRIMARY S,REC_NOT_GAP (7)
ROLLBACK;
#> - A totals IX
#> - A totals.PRIMARY S,REC_NOT_GAP (1)
#> - A totals.PRIMARY S,REC_NOT_GAP (7)
BEGIN;
INSERT INTO totals (user_id, n) SELECT u.id, 0 FROM users u LEFT JOIN totals t ON t.user_id = u.id WHERE t.user_id IS NULL;
#> plan totals ALL
#> plan u index ix_team (Using index; Using temporary)
#> plan t eq_ref PRIMARY (Using where; Not exists; Using index)
#> + A totals IX
ROLLBACK;
#> - A totals IX
BEGIN;
INSERT INTO totals (user_id, n) SELECT * FROM (SELECT 5, 0) AS tmp WHERE NOT EXISTS (SELECT user_id FROM totals WHERE user_id = 5) LIMIT 1;
#> plan totals ALL
#> plan <derived2> system
#> plan (no matching row in const table)
#> plan (No tables used)
#> + A totals IX
ROLLBACK;
#> - A totals IX
BEGIN;
INSERT INTO totals (user_id, n) VALUES ((SELECT id FROM users WHERE email = 'bo@x.io'), (SELECT COUNT(*) FROM orders WHERE user_id = 2));
#> plan totals ALL
#> plan orders ref ix_user_state (Using index)
#> plan users const uk_email (Using index)
#> + A orders IS
#> + A orders.ix_user_state S,REC_NOT_GAP (2, 'paid', 30)
#> + A totals IX
#> + A users IS
#> + A users.uk_email S,REC_NOT_GAP ('bo@x.io', 2)
ROLLBACK;
#> - A orders IS
#> - A orders.ix_user_state S,REC_NOT_GAP (2, 'paid', 30)
#> - A totals IX
#> - A users IS
#> - A users.uk_email S,REC_NOT_GAP ('bo@x.io', 2)
BEGIN;
INSERT INTO items SELECT 30, MAX(line) + 1, 'A1', 1 FROM items WHERE order_id = 30;
#> plan (Select tables optimized away)
#> + A items IX
ROLLBACK;
#> - A items IX
BEGIN;
INSERT INTO items SELECT 100, line, sku, qty FROM items WHERE order_id = 30;
#> plan items ALL
#> plan items ref PRIMARY (Using temporary)
#> + A items IX
ROLLBACK;
#> - A items IX
BEGIN;
INSERT INTO items VALUES (30, (SELECT MAX(line) + 1 FROM items i WHERE i.order_id = 30), 'A1', 1);
#> plan items ALL
#> plan (Select tables optimized away)
#> + A items IS
#> + A items IX
#> + A items.PRIMARY S,REC_NOT_GAP (30, 3)
ROLLBACK;
#> - A items IS
#> - A items IX
#> - A items.PRIMARY S,REC_NOT_GAP (30, 3)
BEGIN;
INSERT INTO totals WITH c AS (SELECT id FROM users WHERE team_id = 2) SELECT id, 0, 0 FROM c;
#> plan totals ALL
#> plan users ref ix_team (Using index)
#> + A totals IX
ROLLBACK;
#> - A totals IX
BEGIN;
INSERT INTO totals (SELECT id, 0, 0 FROM users WHERE id = 2) UNION (SELECT id, 0, 0 FROM users WHERE id = 4);
#> plan totals ALL
#> plan users const PRIMARY (Using index)
#> plan users const PRIMARY (Using index)
#> plan <union1,2> ALL (Using temporary)
#> + A totals IX
ROLLBACK;
#> - A totals IX
BEGIN;
INSERT INTO totals SELECT id, 0, 0 FROM users WHERE id = 2 FOR UPDATE;
#> plan totals ALL
#> plan users const PRIMARY (Using index)
#> + A totals IX
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A totals IX
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
INSERT INTO totals VALUES ROW(3, 1, 1), ROW(4, 1, 1);
#> + A totals IX
ROLLBACK;
#> - A totals IX
BEGIN;
INSERT INTO totals VALUE (3, 1, 1);
#> + A totals IX
ROLLBACK;
#> - A totals IX
BEGIN;
INSERT totals SET user_id = 7, n = 1 AS new ON DUPLICATE KEY UPDATE n = totals.n + new.n;
#> + A totals IX
#> + A totals.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A totals IX
#> - A totals.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
INSERT INTO totals VALUES (7, 1, 1) ON DUPLICATE KEY UPDATE n = (SELECT COUNT(*) FROM orders WHERE user_id = 7);
#> plan totals ALL
#> plan orders ref ix_user_state (Using index)
#> + A orders IS
#> + A orders.ix_user_state S,REC_NOT_GAP (7, 'open', 50)
#> + A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 70)
#> + A totals IX
#> + A totals.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A orders IS
#> - A orders.ix_user_state S,REC_NOT_GAP (7, 'open', 50)
#> - A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 70)
#> - A totals IX
#> - A totals.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
INSERT INTO users (id, email) VALUES (1, 'bo@x.io') ON DUPLICATE KEY UPDATE email = VALUES(email);
#> error 1062
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.uk_email X ('bo@x.io', 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.uk_email X ('bo@x.io', 2)
BEGIN;
INSERT INTO users (email) VALUES ('zz@x.io');
#> + A users IX
SELECT id FROM users WHERE ROW_COUNT() = 1 AND id = LAST_INSERT_ID();
#> plan (Impossible WHERE)
#> row ["14"]
SELECT @@IDENTITY;
#> row ["14"]
ROLLBACK;
#> - A users IX
BEGIN;
INSERT INTO orders (user_id, state, total, placed) SELECT id, 'open', 0, '2024-06-01' FROM users WHERE team_id = 1;
#> plan orders ALL
#> plan users ref ix_team (Using index)
#> + A orders IX
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (1)
#> + A users.PRIMARY S,REC_NOT_GAP (2)
SELECT id FROM orders WHERE id > 100 FOR UPDATE;
#> plan orders range PRIMARY (Using where; Using index)
#> row ["101"]
#> row ["102"]
#> + A orders.PRIMARY X,REC_NOT_GAP (101)
#> + A orders.PRIMARY X,REC_NOT_GAP (102)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (101)
#> - A orders.PRIMARY X,REC_NOT_GAP (102)
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (1)
#> - A users.PRIMARY S,REC_NOT_GAP (2)
BEGIN;
INSERT DELAYED INTO totals VALUES (3, 1, 1);
#> + A totals IX
ROLLBACK;
#> - A totals IX
BEGIN;
INSERT INTO totals SELECT id + 100, size, 0 FROM teams ORDER BY size DESC LIMIT 2;
#> plan totals ALL
#> plan teams ALL (Using filesort)
#> + A totals IX
ROLLBACK;
#> - A totals IX
BEGIN;
SET @x = (SELECT points FROM users WHERE id = 4);
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (4)
BEGIN;
DO (SELECT points FROM users WHERE id = 4);
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (4)
BEGIN;
SELECT points INTO @x FROM users WHERE id = 4;
#> plan users const PRIMARY
ROLLBACK;
BEGIN;
SELECT points FROM users WHERE id = 4 FOR UPDATE INTO @x;
#> plan users const PRIMARY
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
SELECT @x := points FROM users WHERE team_id = 3 FOR UPDATE;
#> plan users ref ix_team
#> row ["7"]
#> row ["2"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.ix_team X,REC_NOT_GAP (3, 13)
#> + A users.ix_team X,REC_NOT_GAP (3, 7)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.ix_team X,REC_NOT_GAP (3, 13)
#> - A users.ix_team X,REC_NOT_GAP (3, 7)
