#> Recorded on MySQL 9.7.4
CREATE TABLE users (id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY, email VARCHAR(100) NOT NULL, team_id INT, name VARCHAR(40), status ENUM('new','active','banned') NOT NULL DEFAULT 'new', points INT NOT NULL DEFAULT 0, created_at DATETIME(6) NOT NULL DEFAULT '2024-01-01', deleted_at DATETIME, UNIQUE KEY uk_email (email), KEY ix_team (team_id), KEY ix_created (created_at));
INSERT INTO users VALUES (1,'al@x.io',1,'Al','active',10,'2024-01-05',NULL),(2,'bo@x.io',1,'Bo','new',0,'2024-01-09',NULL),(4,'cy@x.io',2,'Cy','active',7,'2024-02-01','2024-03-01'),(5,'di@x.io',NULL,NULL,'banned',3,'2024-02-11',NULL),(7,'ed@x.io',3,'Ed','active',7,'2024-03-02',NULL),(9,'fy@x.io',2,'Fy','new',1,'2024-03-20',NULL),(12,'gu@x.io',5,'Gu','active',30,'2024-04-01',NULL),(13,'ha@x.io',3,'Ha','active',2,'2024-04-18',NULL);
CREATE TABLE teams (id INT PRIMARY KEY, title VARCHAR(20) NOT NULL, size INT NOT NULL DEFAULT 0);
INSERT INTO teams VALUES (1,'red',2),(2,'blue',2),(3,'green',2),(5,'grey',1),(8,'void',0);
CREATE TABLE orders (id INT AUTO_INCREMENT PRIMARY KEY, user_id BIGINT NOT NULL, state VARCHAR(10) NOT NULL, total DECIMAL(10,2) NOT NULL, placed DATE NOT NULL, meta JSON, KEY ix_user_state (user_id, state), KEY ix_state_placed (state, placed), CONSTRAINT fk_user FOREIGN KEY (user_id) REFERENCES users (id) ON DELETE CASCADE);
INSERT INTO orders VALUES (10,1,'paid',20.50,'2024-02-01','{"tags":["a","b"],"n":1}'),(20,1,'open',5.00,'2024-02-03',NULL),(30,2,'paid',99.99,'2024-02-07','{"tags":["b"],"n":2}'),(40,4,'void',1.25,'2024-03-01',NULL),(50,7,'open',14.00,'2024-03-05','{"tags":[],"n":3}'),(60,7,'paid',8.00,'2024-03-09',NULL),(70,7,'paid',42.00,'2024-04-02',NULL),(80,9,'open',3.10,'2024-04-04',NULL),(90,12,'sent',60.00,'2024-04-20',NULL),(100,13,'paid',7.75,'2024-05-01',NULL);
CREATE TABLE items (order_id INT NOT NULL, line INT NOT NULL, sku CHAR(4) NOT NULL, qty INT NOT NULL, PRIMARY KEY (order_id, line), KEY ix_sku (sku));
INSERT INTO items VALUES (10,1,'A1',1),(10,2,'B2',3),(20,1,'A1',2),(30,1,'C3',1),(30,2,'D4',1),(30,3,'A1',5),(50,1,'B2',1),(70,1,'E5',2),(90,1,'C3',4);
CREATE TABLE stock (sku CHAR(4) PRIMARY KEY, qty INT UNSIGNED NOT NULL, reserved INT NOT NULL DEFAULT 0);
INSERT INTO stock VALUES ('A1',10,0),('B2',2,1),('C3',0,0),('D4',7,2),('F6',1,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM orders WHERE user_id IN (SELECT id FROM users WHERE deleted_at IS NOT NULL);
#> plan users ALL (Using where)
#> plan orders ref ix_user_state
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (40)
#> + A orders.ix_user_state X,REC_NOT_GAP (4, 'void', 40)
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (4)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (40)
#> - A orders.ix_user_state X,REC_NOT_GAP (4, 'void', 40)
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (4)
BEGIN;
DELETE o, i FROM orders o JOIN items i ON i.order_id = o.id WHERE o.id = 30;
#> plan o const PRIMARY
#> plan i ref PRIMARY
#> + A items IX
#> + A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
BEGIN;
DELETE o, i FROM orders o LEFT JOIN items i ON i.order_id = o.id WHERE o.user_id = 7;
#> plan o ref ix_user_state
#> plan i ref PRIMARY
#> + A items IX
#> + A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
BEGIN;
DELETE FROM o USING orders AS o JOIN users u ON u.id = o.user_id WHERE u.email = 'al@x.io';
#> plan u const uk_email (Using index)
#> plan o ref ix_user_state
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.ix_user_state X,REC_NOT_GAP (1, 'open', 20)
#> + A orders.ix_user_state X,REC_NOT_GAP (1, 'paid', 10)
#> + A users IS
#> + A users.uk_email S,REC_NOT_GAP ('al@x.io', 1)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.ix_user_state X,REC_NOT_GAP (1, 'open', 20)
#> - A orders.ix_user_state X,REC_NOT_GAP (1, 'paid', 10)
#> - A users IS
#> - A users.uk_email S,REC_NOT_GAP ('al@x.io', 1)
BEGIN;
DELETE a FROM items a JOIN items b ON a.sku = b.sku AND a.order_id > b.order_id;
#> plan a ALL
#> plan b ref ix_sku (Using where; Using index)
#> + A items IX
#> + A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (10, 2)
#> + A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> + A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (90, 1)
#> + A items.ix_sku S,REC_NOT_GAP ('A1  ', 10, 1)
#> + A items.ix_sku S,REC_NOT_GAP ('A1  ', 20, 1)
#> + A items.ix_sku S,REC_NOT_GAP ('B2  ', 10, 2)
#> + A items.ix_sku S,REC_NOT_GAP ('C3  ', 30, 1)
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (10, 2)
#> - A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> - A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (90, 1)
#> - A items.ix_sku S,REC_NOT_GAP ('A1  ', 10, 1)
#> - A items.ix_sku S,REC_NOT_GAP ('A1  ', 20, 1)
#> - A items.ix_sku S,REC_NOT_GAP ('B2  ', 10, 2)
#> - A items.ix_sku S,REC_NOT_GAP ('C3  ', 30, 1)
BEGIN;
DELETE i FROM items i WHERE NOT EXISTS (SELECT 1 FROM stock s WHERE s.sku = i.sku);
#> plan i ALL
#> plan s eq_ref PRIMARY (Using where; Not exists; Using index)
#> + A items IX
#> + A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (10, 2)
#> + A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> + A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (90, 1)
#> + A stock IS
#> + A stock.PRIMARY S,REC_NOT_GAP ('A1  ')
#> + A stock.PRIMARY S,REC_NOT_GAP ('B2  ')
#> + A stock.PRIMARY S,REC_NOT_GAP ('C3  ')
#> + A stock.PRIMARY S,REC_NOT_GAP ('D4  ')
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (10, 2)
#> - A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> - A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (90, 1)
#> - A stock IS
#> - A stock.PRIMARY S,REC_NOT_GAP ('A1  ')
#> - A stock.PRIMARY S,REC_NOT_GAP ('B2  ')
#> - A stock.PRIMARY S,REC_NOT_GAP ('C3  ')
#> - A stock.PRIMARY S,REC_NOT_GAP ('D4  ')
BEGIN;
DELETE FROM items WHERE sku NOT IN (SELECT sku FROM stock);
#> plan items ALL
#> plan stock eq_ref PRIMARY (Using where; Not exists; Using index)
#> + A items IX
#> + A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (10, 2)
#> + A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> + A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (90, 1)
#> + A stock IS
#> + A stock.PRIMARY S,REC_NOT_GAP ('A1  ')
#> + A stock.PRIMARY S,REC_NOT_GAP ('B2  ')
#> + A stock.PRIMARY S,REC_NOT_GAP ('C3  ')
#> + A stock.PRIMARY S,REC_NOT_GAP ('D4  ')
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (10, 2)
#> - A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> - A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (90, 1)
#> - A stock IS
#> - A stock.PRIMARY S,REC_NOT_GAP ('A1  ')
#> - A stock.PRIMARY S,REC_NOT_GAP ('B2  ')
#> - A stock.PRIMARY S,REC_NOT_GAP ('C3  ')
#> - A stock.PRIMARY S,REC_NOT_GAP ('D4  ')
BEGIN;
DELETE FROM items WHERE (order_id, line) IN (SELECT id, 1 FROM orders WHERE state = 'open');
#> plan items ALL (Using where)
#> plan orders eq_ref PRIMARY (Using where)
#> + A items IX
#> + A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (90, 1)
#> + A orders IS
#> + A orders.PRIMARY S,REC_NOT_GAP (20)
#> + A orders.PRIMARY S,REC_NOT_GAP (50)
#> + A orders.PRIMARY S,REC_NOT_GAP (90)
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (90, 1)
#> - A orders IS
#> - A orders.PRIMARY S,REC_NOT_GAP (20)
#> - A orders.PRIMARY S,REC_NOT_GAP (50)
#> - A orders.PRIMARY S,REC_NOT_GAP (90)
BEGIN;
DELETE FROM orders WHERE id NOT IN (SELECT id FROM (SELECT id FROM orders ORDER BY id DESC LIMIT 3) k);
#> plan orders ALL
#> plan <subquery2> eq_ref <auto_distinct_key> (Using where; Not exists)
#> plan <derived3> ALL
#> plan orders index PRIMARY (Backward index scan; Using index)
#> + A orders IX
#> + A orders.PRIMARY S,REC_NOT_GAP (100)
#> + A orders.PRIMARY S,REC_NOT_GAP (80)
#> + A orders.PRIMARY S,REC_NOT_GAP (90)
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
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY S,REC_NOT_GAP (100)
#> - A orders.PRIMARY S,REC_NOT_GAP (80)
#> - A orders.PRIMARY S,REC_NOT_GAP (90)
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
BEGIN;
DELETE FROM orders WHERE id NOT IN (SELECT * FROM (SELECT MAX(id) FROM orders GROUP BY user_id) k);
#> plan orders ALL (Using where)
#> plan <derived3> ALL
#> plan orders index ix_user_state (Using index)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.ix_user_state S,REC_NOT_GAP (1, 'open', 20)
#> + A orders.ix_user_state S,REC_NOT_GAP (1, 'paid', 10)
#> + A orders.ix_user_state S,REC_NOT_GAP (12, 'sent', 90)
#> + A orders.ix_user_state S,REC_NOT_GAP (13, 'paid', 100)
#> + A orders.ix_user_state S,REC_NOT_GAP (2, 'paid', 30)
#> + A orders.ix_user_state S,REC_NOT_GAP (4, 'void', 40)
#> + A orders.ix_user_state S,REC_NOT_GAP (7, 'open', 50)
#> + A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 70)
#> + A orders.ix_user_state S,REC_NOT_GAP (9, 'open', 80)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.ix_user_state S,REC_NOT_GAP (1, 'open', 20)
#> - A orders.ix_user_state S,REC_NOT_GAP (1, 'paid', 10)
#> - A orders.ix_user_state S,REC_NOT_GAP (12, 'sent', 90)
#> - A orders.ix_user_state S,REC_NOT_GAP (13, 'paid', 100)
#> - A orders.ix_user_state S,REC_NOT_GAP (2, 'paid', 30)
#> - A orders.ix_user_state S,REC_NOT_GAP (4, 'void', 40)
#> - A orders.ix_user_state S,REC_NOT_GAP (7, 'open', 50)
#> - A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 70)
#> - A orders.ix_user_state S,REC_NOT_GAP (9, 'open', 80)
BEGIN;
DELETE FROM orders WHERE id <= (SELECT id FROM (SELECT id FROM orders ORDER BY id DESC LIMIT 1 OFFSET 7) k);
#> plan orders range PRIMARY (Using where)
#> plan <derived3> ALL
#> plan orders index PRIMARY (Backward index scan; Using index)
#> + A orders IS
#> + A orders IX
#> + A orders.PRIMARY S,REC_NOT_GAP (30)
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
ROLLBACK;
#> - A orders IS
#> - A orders IX
#> - A orders.PRIMARY S,REC_NOT_GAP (30)
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
BEGIN;
DELETE `u` FROM `users` AS `u` WHERE `u`.`id` = 7;
#> plan u const PRIMARY
#> + A orders IS
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state S,REC_NOT_GAP (7, 'open', 50)
#> + A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 70)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A orders IS
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state S,REC_NOT_GAP (7, 'open', 50)
#> - A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 70)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
DELETE FROM users AS u WHERE u.team_id = 1;
#> plan u range ix_team (Using where)
#> + A orders IS
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
#> + A orders.ix_user_state S,REC_NOT_GAP (1, 'open', 20)
#> + A orders.ix_user_state S,REC_NOT_GAP (1, 'paid', 10)
#> + A orders.ix_user_state S,REC_NOT_GAP (2, 'paid', 30)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.ix_team X,REC_NOT_GAP (1, 1)
#> + A users.ix_team X,REC_NOT_GAP (1, 2)
ROLLBACK;
#> - A orders IS
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
#> - A orders.ix_user_state S,REC_NOT_GAP (1, 'open', 20)
#> - A orders.ix_user_state S,REC_NOT_GAP (1, 'paid', 10)
#> - A orders.ix_user_state S,REC_NOT_GAP (2, 'paid', 30)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.ix_team X,REC_NOT_GAP (1, 1)
#> - A users.ix_team X,REC_NOT_GAP (1, 2)
BEGIN;
DELETE u1_0 FROM users u1_0 WHERE u1_0.team_id = 1 AND u1_0.points > 5;
#> plan u1_0 ref ix_team (Using where)
#> + A orders IS
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.ix_user_state S,REC_NOT_GAP (1, 'open', 20)
#> + A orders.ix_user_state S,REC_NOT_GAP (1, 'paid', 10)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.ix_team X,REC_NOT_GAP (1, 1)
ROLLBACK;
#> - A orders IS
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.ix_user_state S,REC_NOT_GAP (1, 'open', 20)
#> - A orders.ix_user_state S,REC_NOT_GAP (1, 'paid', 10)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.ix_team X,REC_NOT_GAP (1, 1)
BEGIN;
DELETE QUICK IGNORE FROM orders WHERE state = 'paid' AND placed < '2024-03-01' ORDER BY id LIMIT 1000;
#> plan orders range ix_state_placed (Using where; Using filesort)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036353, 10)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036359, 30)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036353, 10)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036359, 30)
BEGIN;
DELETE FROM items;
#> plan items ALL
#> + A items IX
#> + A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (10, 2)
#> + A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> + A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (90, 1)
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (10, 2)
#> - A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> - A items.PRIMARY X,REC_NOT_GAP (50, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (70, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (90, 1)
BEGIN;
DELETE FROM orders WHERE placed < '2024-03-01' LIMIT 2;
#> plan orders ALL (Using where)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
BEGIN;
DELETE u, o FROM users u JOIN orders o ON o.user_id = u.id WHERE u.id = 7;
#> plan u const PRIMARY
#> plan o ref ix_user_state
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 70)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state S,REC_NOT_GAP (7, 'paid', 70)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
DELETE FROM teams WHERE size < ALL (SELECT points FROM users WHERE team_id = 2);
#> plan teams ALL (Using where)
#> plan users ref ix_team
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (8)
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (4)
#> + A users.PRIMARY S,REC_NOT_GAP (9)
#> + A users.ix_team S,REC_NOT_GAP (2, 4)
#> + A users.ix_team S,REC_NOT_GAP (2, 9)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (8)
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (4)
#> - A users.PRIMARY S,REC_NOT_GAP (9)
#> - A users.ix_team S,REC_NOT_GAP (2, 4)
#> - A users.ix_team S,REC_NOT_GAP (2, 9)
BEGIN;
DELETE FROM teams WHERE id = ANY (SELECT team_id FROM users WHERE points > 9);
#> plan teams ALL
#> plan users ALL (Using where; FirstMatch(teams))
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (1)
#> + A teams.PRIMARY X,REC_NOT_GAP (5)
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (1)
#> + A users.PRIMARY S,REC_NOT_GAP (12)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (1)
#> - A teams.PRIMARY X,REC_NOT_GAP (5)
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (1)
#> - A users.PRIMARY S,REC_NOT_GAP (12)
