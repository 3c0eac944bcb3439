#> Recorded on MySQL 9.7.4
CREATE TABLE users (id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY, email VARCHAR(100) NOT NULL, team_id INT, name VARCHAR(40), status ENUM('new','active','banned') NOT NULL DEFAULT 'new', points INT NOT NULL DEFAULT 0, created_at DATETIME(6) NOT NULL DEFAULT '2024-01-01', deleted_at DATETIME, UNIQUE KEY uk_email (email), KEY ix_team (team_id), KEY ix_created (created_at));
INSERT INTO users VALUES (1,'al@x.io',1,'Al','active',10,'2024-01-05',NULL),(2,'bo@x.io',1,'Bo','new',0,'2024-01-09',NULL),(4,'cy@x.io',2,'Cy','active',7,'2024-02-01','2024-03-01'),(5,'di@x.io',NULL,NULL,'banned',3,'2024-02-11',NULL),(7,'ed@x.io',3,'Ed','active',7,'2024-03-02',NULL),(9,'fy@x.io',2,'Fy','new',1,'2024-03-20',NULL),(12,'gu@x.io',5,'Gu','active',30,'2024-04-01',NULL),(13,'ha@x.io',3,'Ha','active',2,'2024-04-18',NULL);
CREATE TABLE teams (id INT PRIMARY KEY, title VARCHAR(20) NOT NULL, size INT NOT NULL DEFAULT 0);
INSERT INTO teams VALUES (1,'red',2),(2,'blue',2),(3,'green',2),(5,'grey',1),(8,'void',0);
CREATE TABLE orders (id INT AUTO_INCREMENT PRIMARY KEY, user_id BIGINT NOT NULL, state VARCHAR(10) NOT NULL, total DECIMAL(10,2) NOT NULL, placed DATE NOT NULL, meta JSON, KEY ix_user_state (user_id, state), KEY ix_state_placed (state, placed), CONSTRAINT fk_user FOREIGN KEY (user_id) REFERENCES users (id) ON DELETE CASCADE);
INSERT INTO orders VALUES (10,1,'paid',20.50,'2024-02-01','{"tags":["a","b"],"n":1}'),(20,1,'open',5.00,'2024-02-03',NULL),(30,2,'paid',99.99,'2024-02-07','{"tags":["b"],"n":2}'),(40,4,'void',1.25,'2024-03-01',NULL),(50,7,'open',14.00,'2024-03-05','{"tags":[],"n":3}'),(60,7,'paid',8.00,'2024-03-09',NULL),(70,7,'paid',42.00,'2024-04-02',NULL),(80,9,'open',3.10,'2024-04-04',NULL),(90,12,'sent',60.00,'2024-04-20',NULL),(100,13,'paid',7.75,'2024-05-01',NULL);
CREATE TABLE items (order_id INT NOT NULL, line INT NOT NULL, sku CHAR(4) NOT NULL, qty INT NOT NULL, PRIMARY KEY (order_id, line), KEY ix_sku (sku));
INSERT INTO items VALUES (10,1,'A1',1),(10,2,'B2',3),(20,1,'A1',2),(30,1,'C3',1),(30,2,'D4',1),(30,3,'A1',5),(50,1,'B2',1),(70,1,'E5',2),(90,1,'C3',4);

-- session A
BEGIN;
SELECT 1 AS one FROM users WHERE users.email = 'bo@x.io' AND users.id != 2 LIMIT 1 FOR UPDATE;
#> plan (Impossible WHERE noticed after reading const tables)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.uk_email X,REC_NOT_GAP ('bo@x.io', 2)
BEGIN;
SELECT EXISTS(SELECT * FROM users WHERE team_id = 2 FOR UPDATE) AS `exists`;
#> plan (No tables used)
#> plan users ref ix_team (Using index)
#> row ["1"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.ix_team X (2, 4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.ix_team X (2, 4)
BEGIN;
SELECT COUNT(*) AS __count FROM (SELECT id AS col1 FROM users WHERE team_id = 3 FOR UPDATE) subquery;
#> plan users ref ix_team (Using index)
#> row ["2"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.ix_team X (3, 13)
#> + A users.ix_team X (3, 7)
#> + A users.ix_team X,GAP (5, 12)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.ix_team X (3, 13)
#> - A users.ix_team X (3, 7)
#> - A users.ix_team X,GAP (5, 12)
BEGIN;
SELECT count(*) AS aggregate FROM orders WHERE user_id = 7 AND state = 'paid' LOCK IN SHARE MODE;
#> plan orders ref ix_user_state (Using index)
#> row ["2"]
#> + A orders IS
#> + A orders.ix_user_state S (7, 'paid', 60)
#> + A orders.ix_user_state S (7, 'paid', 70)
#> + A orders.ix_user_state S,GAP (9, 'open', 80)
ROLLBACK;
#> - A orders IS
#> - A orders.ix_user_state S (7, 'paid', 60)
#> - A orders.ix_user_state S (7, 'paid', 70)
#> - A orders.ix_user_state S,GAP (9, 'open', 80)
BEGIN;
SELECT CASE WHEN EXISTS (SELECT 1 FROM orders o WHERE o.user_id = 9 FOR SHARE) THEN TRUE ELSE FALSE END;
#> plan (No tables used)
#> plan o ref ix_user_state (Using index)
#> row ["1"]
#> + A orders IS
#> + A orders.ix_user_state S (9, 'open', 80)
ROLLBACK;
#> - A orders IS
#> - A orders.ix_user_state S (9, 'open', 80)
BEGIN;
SELECT COUNT(*) FROM users FOR UPDATE;
#> plan users index ix_team (Using index)
#> row ["8"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (12)
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.PRIMARY X,REC_NOT_GAP (5)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.PRIMARY X,REC_NOT_GAP (9)
#> + A users.ix_team X (1, 1)
#> + A users.ix_team X (1, 2)
#> + A users.ix_team X (2, 4)
#> + A users.ix_team X (2, 9)
#> + A users.ix_team X (3, 13)
#> + A users.ix_team X (3, 7)
#> + A users.ix_team X (5, 12)
#> + A users.ix_team X (NULL, 5)
#> + A users.ix_team X (supremum pseudo-record)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (12)
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.PRIMARY X,REC_NOT_GAP (5)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.PRIMARY X,REC_NOT_GAP (9)
#> - A users.ix_team X (1, 1)
#> - A users.ix_team X (1, 2)
#> - A users.ix_team X (2, 4)
#> - A users.ix_team X (2, 9)
#> - A users.ix_team X (3, 13)
#> - A users.ix_team X (3, 7)
#> - A users.ix_team X (5, 12)
#> - A users.ix_team X (NULL, 5)
#> - A users.ix_team X (supremum pseudo-record)
BEGIN;
SELECT COUNT(*) FROM teams FOR SHARE;
#> plan teams index PRIMARY (Using index)
#> row ["5"]
#> + A teams IS
#> + A teams.PRIMARY S (1)
#> + A teams.PRIMARY S (2)
#> + A teams.PRIMARY S (3)
#> + A teams.PRIMARY S (5)
#> + A teams.PRIMARY S (8)
#> + A teams.PRIMARY S (supremum pseudo-record)
ROLLBACK;
#> - A teams IS
#> - A teams.PRIMARY S (1)
#> - A teams.PRIMARY S (2)
#> - A teams.PRIMARY S (3)
#> - A teams.PRIMARY S (5)
#> - A teams.PRIMARY S (8)
#> - A teams.PRIMARY S (supremum pseudo-record)
BEGIN;
SELECT COUNT(1) FROM orders FOR SHARE;
#> plan orders index ix_state_placed (Using index)
#> row ["10"]
#> + A orders IS
#> + A orders.ix_state_placed S ('open', 1036355, 20)
#> + A orders.ix_state_placed S ('open', 1036389, 50)
#> + A orders.ix_state_placed S ('open', 1036420, 80)
#> + A orders.ix_state_placed S ('paid', 1036353, 10)
#> + A orders.ix_state_placed S ('paid', 1036359, 30)
#> + A orders.ix_state_placed S ('paid', 1036393, 60)
#> + A orders.ix_state_placed S ('paid', 1036418, 70)
#> + A orders.ix_state_placed S ('paid', 1036449, 100)
#> + A orders.ix_state_placed S ('sent', 1036436, 90)
#> + A orders.ix_state_placed S ('void', 1036385, 40)
#> + A orders.ix_state_placed S (supremum pseudo-record)
ROLLBACK;
#> - A orders IS
#> - A orders.ix_state_placed S ('open', 1036355, 20)
#> - A orders.ix_state_placed S ('open', 1036389, 50)
#> - A orders.ix_state_placed S ('open', 1036420, 80)
#> - A orders.ix_state_placed S ('paid', 1036353, 10)
#> - A orders.ix_state_placed S ('paid', 1036359, 30)
#> - A orders.ix_state_placed S ('paid', 1036393, 60)
#> - A orders.ix_state_placed S ('paid', 1036418, 70)
#> - A orders.ix_state_placed S ('paid', 1036449, 100)
#> - A orders.ix_state_placed S ('sent', 1036436, 90)
#> - A orders.ix_state_placed S ('void', 1036385, 40)
#> - A orders.ix_state_placed S (supremum pseudo-record)
BEGIN;
SELECT COUNT(DISTINCT user_id) FROM orders FOR UPDATE;
#> plan orders range ix_user_state (Using index for group-by (scanning))
#> row ["7"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (100)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
#> + A orders.PRIMARY X,REC_NOT_GAP (40)
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.PRIMARY X,REC_NOT_GAP (80)
#> + A orders.PRIMARY X,REC_NOT_GAP (90)
#> + A orders.ix_user_state X (1, 'open', 20)
#> + A orders.ix_user_state X (1, 'paid', 10)
#> + A orders.ix_user_state X (12, 'sent', 90)
#> + A orders.ix_user_state X (13, 'paid', 100)
#> + A orders.ix_user_state X (2, 'paid', 30)
#> + A orders.ix_user_state X (4, 'void', 40)
#> + A orders.ix_user_state X (7, 'open', 50)
#> + A orders.ix_user_state X (7, 'paid', 60)
#> + A orders.ix_user_state X (7, 'paid', 70)
#> + A orders.ix_user_state X (9, 'open', 80)
#> + A orders.ix_user_state X (supremum pseudo-record)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (100)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
#> - A orders.PRIMARY X,REC_NOT_GAP (40)
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.PRIMARY X,REC_NOT_GAP (80)
#> - A orders.PRIMARY X,REC_NOT_GAP (90)
#> - A orders.ix_user_state X (1, 'open', 20)
#> - A orders.ix_user_state X (1, 'paid', 10)
#> - A orders.ix_user_state X (12, 'sent', 90)
#> - A orders.ix_user_state X (13, 'paid', 100)
#> - A orders.ix_user_state X (2, 'paid', 30)
#> - A orders.ix_user_state X (4, 'void', 40)
#> - A orders.ix_user_state X (7, 'open', 50)
#> - A orders.ix_user_state X (7, 'paid', 60)
#> - A orders.ix_user_state X (7, 'paid', 70)
#> - A orders.ix_user_state X (9, 'open', 80)
#> - A orders.ix_user_state X (supremum pseudo-record)
BEGIN;
SELECT COUNT(DISTINCT state) FROM orders WHERE user_id = 7 FOR UPDATE;
#> plan orders ref ix_user_state (Using index)
#> row ["2"]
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
SELECT MAX(id), MIN(id), COUNT(*) FROM orders FOR UPDATE;
#> plan orders index ix_state_placed (Using index)
#> row ["100","10","10"]
#> + A orders IX
#> + A orders.PRIMARY X (10)
#> + A orders.PRIMARY X (100)
#> + A orders.PRIMARY X (supremum pseudo-record)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
#> + A orders.PRIMARY X,REC_NOT_GAP (40)
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.PRIMARY X,REC_NOT_GAP (80)
#> + A orders.PRIMARY X,REC_NOT_GAP (90)
#> + A orders.ix_state_placed X ('open', 1036355, 20)
#> + A orders.ix_state_placed X ('open', 1036389, 50)
#> + A orders.ix_state_placed X ('open', 1036420, 80)
#> + A orders.ix_state_placed X ('paid', 1036353, 10)
#> + A orders.ix_state_placed X ('paid', 1036359, 30)
#> + A orders.ix_state_placed X ('paid', 1036393, 60)
#> + A orders.ix_state_placed X ('paid', 1036418, 70)
#> + A orders.ix_state_placed X ('paid', 1036449, 100)
#> + A orders.ix_state_placed X ('sent', 1036436, 90)
#> + A orders.ix_state_placed X ('void', 1036385, 40)
#> + A orders.ix_state_placed X (supremum pseudo-record)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X (10)
#> - A orders.PRIMARY X (100)
#> - A orders.PRIMARY X (supremum pseudo-record)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
#> - A orders.PRIMARY X,REC_NOT_GAP (40)
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.PRIMARY X,REC_NOT_GAP (80)
#> - A orders.PRIMARY X,REC_NOT_GAP (90)
#> - A orders.ix_state_placed X ('open', 1036355, 20)
#> - A orders.ix_state_placed X ('open', 1036389, 50)
#> - A orders.ix_state_placed X ('open', 1036420, 80)
#> - A orders.ix_state_placed X ('paid', 1036353, 10)
#> - A orders.ix_state_placed X ('paid', 1036359, 30)
#> - A orders.ix_state_placed X ('paid', 1036393, 60)
#> - A orders.ix_state_placed X ('paid', 1036418, 70)
#> - A orders.ix_state_placed X ('paid', 1036449, 100)
#> - A orders.ix_state_placed X ('sent', 1036436, 90)
#> - A orders.ix_state_placed X ('void', 1036385, 40)
#> - A orders.ix_state_placed X (supremum pseudo-record)
BEGIN;
SELECT MAX(placed) FROM orders WHERE state = 'paid' FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["2024-05-01"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (100)
#> + A orders.ix_state_placed X ('paid', 1036449, 100)
#> + A orders.ix_state_placed X,GAP ('sent', 1036436, 90)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (100)
#> - A orders.ix_state_placed X ('paid', 1036449, 100)
#> - A orders.ix_state_placed X,GAP ('sent', 1036436, 90)
BEGIN;
SELECT MAX(line) + 1 FROM items WHERE order_id = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A items IX
#> + A items.PRIMARY X (30, 3)
#> + A items.PRIMARY X,GAP (50, 1)
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X (30, 3)
#> - A items.PRIMARY X,GAP (50, 1)
BEGIN;
SELECT IFNULL(MAX(line), 0) + 1 INTO @n FROM items WHERE order_id = 30 FOR UPDATE;
#> plan (Select tables optimized away)
#> + A items IX
#> + A items.PRIMARY X (30, 3)
#> + A items.PRIMARY X,GAP (50, 1)
INSERT INTO items VALUES (30, @n, 'A1', 1);
#> + A items.PRIMARY X,GAP (30, 4)
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X (30, 3)
#> - A items.PRIMARY X,GAP (30, 4)
#> - A items.PRIMARY X,GAP (50, 1)
BEGIN;
SELECT MIN(team_id) FROM users FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["1"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.ix_team X (1, 1)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.ix_team X (1, 1)
BEGIN;
SELECT MAX(id) FROM users WHERE id < 9 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["7"]
#> + A users IX
#> + A users.PRIMARY X (7)
#> + A users.PRIMARY X,GAP (9)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (7)
#> - A users.PRIMARY X,GAP (9)
BEGIN;
SELECT MIN(id) FROM users WHERE id > 9 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["12"]
#> + A users IX
#> + A users.PRIMARY X (12)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (12)
BEGIN;
SELECT user_id, MAX(state) FROM orders GROUP BY user_id FOR UPDATE;
#> plan orders index ix_user_state (Using index)
#> row ["1","paid"]
#> row ["2","paid"]
#> row ["4","void"]
#> row ["7","paid"]
#> row ["9","open"]
#> row ["12","sent"]
#> row ["13","paid"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (100)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
#> + A orders.PRIMARY X,REC_NOT_GAP (40)
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.PRIMARY X,REC_NOT_GAP (80)
#> + A orders.PRIMARY X,REC_NOT_GAP (90)
#> + A orders.ix_user_state X (1, 'open', 20)
#> + A orders.ix_user_state X (1, 'paid', 10)
#> + A orders.ix_user_state X (12, 'sent', 90)
#> + A orders.ix_user_state X (13, 'paid', 100)
#> + A orders.ix_user_state X (2, 'paid', 30)
#> + A orders.ix_user_state X (4, 'void', 40)
#> + A orders.ix_user_state X (7, 'open', 50)
#> + A orders.ix_user_state X (7, 'paid', 60)
#> + A orders.ix_user_state X (7, 'paid', 70)
#> + A orders.ix_user_state X (9, 'open', 80)
#> + A orders.ix_user_state X (supremum pseudo-record)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (100)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
#> - A orders.PRIMARY X,REC_NOT_GAP (40)
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.PRIMARY X,REC_NOT_GAP (80)
#> - A orders.PRIMARY X,REC_NOT_GAP (90)
#> - A orders.ix_user_state X (1, 'open', 20)
#> - A orders.ix_user_state X (1, 'paid', 10)
#> - A orders.ix_user_state X (12, 'sent', 90)
#> - A orders.ix_user_state X (13, 'paid', 100)
#> - A orders.ix_user_state X (2, 'paid', 30)
#> - A orders.ix_user_state X (4, 'void', 40)
#> - A orders.ix_user_state X (7, 'open', 50)
#> - A orders.ix_user_state X (7, 'paid', 60)
#> - A orders.ix_user_state X (7, 'paid', 70)
#> - A orders.ix_user_state X (9, 'open', 80)
#> - A orders.ix_user_state X (supremum pseudo-record)
BEGIN;
SELECT state, COUNT(*) FROM orders GROUP BY state HAVING COUNT(*) > 1 ORDER BY 2 DESC LIMIT 1 FOR UPDATE;
#> plan orders index ix_state_placed (Using index; Using temporary; Using filesort)
#> row ["paid","5"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (100)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
#> + A orders.PRIMARY X,REC_NOT_GAP (40)
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.PRIMARY X,REC_NOT_GAP (80)
#> + A orders.PRIMARY X,REC_NOT_GAP (90)
#> + A orders.ix_state_placed X ('open', 1036355, 20)
#> + A orders.ix_state_placed X ('open', 1036389, 50)
#> + A orders.ix_state_placed X ('open', 1036420, 80)
#> + A orders.ix_state_placed X ('paid', 1036353, 10)
#> + A orders.ix_state_placed X ('paid', 1036359, 30)
#> + A orders.ix_state_placed X ('paid', 1036393, 60)
#> + A orders.ix_state_placed X ('paid', 1036418, 70)
#> + A orders.ix_state_placed X ('paid', 1036449, 100)
#> + A orders.ix_state_placed X ('sent', 1036436, 90)
#> + A orders.ix_state_placed X ('void', 1036385, 40)
#> + A orders.ix_state_placed X (supremum pseudo-record)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (100)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
#> - A orders.PRIMARY X,REC_NOT_GAP (40)
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.PRIMARY X,REC_NOT_GAP (80)
#> - A orders.PRIMARY X,REC_NOT_GAP (90)
#> - A orders.ix_state_placed X ('open', 1036355, 20)
#> - A orders.ix_state_placed X ('open', 1036389, 50)
#> - A orders.ix_state_placed X ('open', 1036420, 80)
#> - A orders.ix_state_placed X ('paid', 1036353, 10)
#> - A orders.ix_state_placed X ('paid', 1036359, 30)
#> - A orders.ix_state_placed X ('paid', 1036393, 60)
#> - A orders.ix_state_placed X ('paid', 1036418, 70)
#> - A orders.ix_state_placed X ('paid', 1036449, 100)
#> - A orders.ix_state_placed X ('sent', 1036436, 90)
#> - A orders.ix_state_placed X ('void', 1036385, 40)
#> - A orders.ix_state_placed X (supremum pseudo-record)
BEGIN;
SELECT state, SUM(total) FROM orders WHERE user_id = 7 GROUP BY state WITH ROLLUP FOR SHARE;
#> plan orders ref ix_user_state
#> row ["open","14.00"]
#> row ["paid","50.00"]
#> row [null,"64.00"]
#> + A orders IS
#> + A orders.PRIMARY S,REC_NOT_GAP (50)
#> + A orders.PRIMARY S,REC_NOT_GAP (60)
#> + A orders.PRIMARY S,REC_NOT_GAP (70)
#> + A orders.ix_user_state S (7, 'open', 50)
#> + A orders.ix_user_state S (7, 'paid', 60)
#> + A orders.ix_user_state S (7, 'paid', 70)
#> + A orders.ix_user_state S,GAP (9, 'open', 80)
ROLLBACK;
#> - A orders IS
#> - A orders.PRIMARY S,REC_NOT_GAP (50)
#> - A orders.PRIMARY S,REC_NOT_GAP (60)
#> - A orders.PRIMARY S,REC_NOT_GAP (70)
#> - A orders.ix_user_state S (7, 'open', 50)
#> - A orders.ix_user_state S (7, 'paid', 60)
#> - A orders.ix_user_state S (7, 'paid', 70)
#> - A orders.ix_user_state S,GAP (9, 'open', 80)
BEGIN;
SELECT GROUP_CONCAT(id ORDER BY id DESC SEPARATOR '|') FROM orders WHERE user_id = 7 FOR UPDATE;
#> plan orders ref ix_user_state (Using index)
#> row ["70|60|50"]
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
SELECT SQL_CALC_FOUND_ROWS id FROM orders WHERE state = 'paid' LIMIT 2 FOR UPDATE;
#> plan orders ref ix_state_placed (Using index)
#> row ["10"]
#> row ["30"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (100)
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_state_placed X ('paid', 1036353, 10)
#> + A orders.ix_state_placed X ('paid', 1036359, 30)
#> + A orders.ix_state_placed X ('paid', 1036393, 60)
#> + A orders.ix_state_placed X ('paid', 1036418, 70)
#> + A orders.ix_state_placed X ('paid', 1036449, 100)
#> + A orders.ix_state_placed X,GAP ('sent', 1036436, 90)
SELECT FOUND_ROWS();
#> row ["5"]
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (100)
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_state_placed X ('paid', 1036353, 10)
#> - A orders.ix_state_placed X ('paid', 1036359, 30)
#> - A orders.ix_state_placed X ('paid', 1036393, 60)
#> - A orders.ix_state_placed X ('paid', 1036418, 70)
#> - A orders.ix_state_placed X ('paid', 1036449, 100)
#> - A orders.ix_state_placed X,GAP ('sent', 1036436, 90)
BEGIN;
SELECT DISTINCT state FROM orders FOR UPDATE;
#> plan orders range ix_state_placed (Using index for group-by)
#> row ["open"]
#> row ["paid"]
#> row ["sent"]
#> row ["void"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.PRIMARY X,REC_NOT_GAP (40)
#> + A orders.PRIMARY X,REC_NOT_GAP (90)
#> + A orders.ix_state_placed X ('open', 1036355, 20)
#> + A orders.ix_state_placed X ('paid', 1036353, 10)
#> + A orders.ix_state_placed X ('sent', 1036436, 90)
#> + A orders.ix_state_placed X ('void', 1036385, 40)
#> + A orders.ix_state_placed X (supremum pseudo-record)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.PRIMARY X,REC_NOT_GAP (40)
#> - A orders.PRIMARY X,REC_NOT_GAP (90)
#> - A orders.ix_state_placed X ('open', 1036355, 20)
#> - A orders.ix_state_placed X ('paid', 1036353, 10)
#> - A orders.ix_state_placed X ('sent', 1036436, 90)
#> - A orders.ix_state_placed X ('void', 1036385, 40)
#> - A orders.ix_state_placed X (supremum pseudo-record)
BEGIN;
SELECT DISTINCT u.id FROM users u JOIN orders o ON o.user_id = u.id WHERE u.team_id = 3 FOR UPDATE;
#> plan u ref ix_team (Using index; Using temporary)
#> plan o ref ix_user_state (Using index; Distinct)
#> row ["7"]
#> row ["13"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (100)
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.ix_user_state X (13, 'paid', 100)
#> + A orders.ix_user_state X (7, 'open', 50)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.ix_team X (3, 13)
#> + A users.ix_team X (3, 7)
#> + A users.ix_team X,GAP (5, 12)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (100)
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.ix_user_state X (13, 'paid', 100)
#> - A orders.ix_user_state X (7, 'open', 50)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.ix_team X (3, 13)
#> - A users.ix_team X (3, 7)
#> - A users.ix_team X,GAP (5, 12)
BEGIN;
SELECT DISTINCT u.* FROM users u LEFT JOIN orders o ON o.user_id = u.id WHERE u.id IN (1, 7) LIMIT 5 FOR UPDATE;
#> plan u range PRIMARY (Using where; Using temporary)
#> plan o ref ix_user_state (Using index; Distinct)
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X (1, 'open', 20)
#> + A orders.ix_user_state X (1, 'paid', 10)
#> + A orders.ix_user_state X (7, 'open', 50)
#> + A orders.ix_user_state X (7, 'paid', 60)
#> + A orders.ix_user_state X (7, 'paid', 70)
#> + A orders.ix_user_state X,GAP (2, 'paid', 30)
#> + A orders.ix_user_state X,GAP (9, 'open', 80)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X (1, 'open', 20)
#> - A orders.ix_user_state X (1, 'paid', 10)
#> - A orders.ix_user_state X (7, 'open', 50)
#> - A orders.ix_user_state X (7, 'paid', 60)
#> - A orders.ix_user_state X (7, 'paid', 70)
#> - A orders.ix_user_state X,GAP (2, 'paid', 30)
#> - A orders.ix_user_state X,GAP (9, 'open', 80)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
