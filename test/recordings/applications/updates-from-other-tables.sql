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
BEGIN;
UPDATE stock s JOIN items i ON i.sku = s.sku SET s.reserved = s.reserved + i.qty WHERE i.order_id = 30;
#> plan i ref PRIMARY
#> plan s eq_ref PRIMARY
#> + A items IS
#> + A items.PRIMARY S (30, 1)
#> + A items.PRIMARY S (30, 2)
#> + A items.PRIMARY S (30, 3)
#> + A items.PRIMARY S,GAP (50, 1)
#> + A stock IX
#> + A stock.PRIMARY X,REC_NOT_GAP ('A1  ')
#> + A stock.PRIMARY X,REC_NOT_GAP ('C3  ')
#> + A stock.PRIMARY X,REC_NOT_GAP ('D4  ')
ROLLBACK;
#> - A items IS
#> - A items.PRIMARY S (30, 1)
#> - A items.PRIMARY S (30, 2)
#> - A items.PRIMARY S (30, 3)
#> - A items.PRIMARY S,GAP (50, 1)
#> - A stock IX
#> - A stock.PRIMARY X,REC_NOT_GAP ('A1  ')
#> - A stock.PRIMARY X,REC_NOT_GAP ('C3  ')
#> - A stock.PRIMARY X,REC_NOT_GAP ('D4  ')
BEGIN;
UPDATE stock s, items i SET s.reserved = s.reserved + i.qty, i.qty = 0 WHERE i.sku = s.sku AND i.order_id = 10;
#> plan i ref PRIMARY
#> plan s eq_ref PRIMARY
#> + A items IX
#> + A items.PRIMARY X (10, 1)
#> + A items.PRIMARY X (10, 2)
#> + A items.PRIMARY X,GAP (20, 1)
#> + A stock IX
#> + A stock.PRIMARY X,REC_NOT_GAP ('A1  ')
#> + A stock.PRIMARY X,REC_NOT_GAP ('B2  ')
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X (10, 1)
#> - A items.PRIMARY X (10, 2)
#> - A items.PRIMARY X,GAP (20, 1)
#> - A stock IX
#> - A stock.PRIMARY X,REC_NOT_GAP ('A1  ')
#> - A stock.PRIMARY X,REC_NOT_GAP ('B2  ')
BEGIN;
UPDATE teams t SET size = (SELECT COUNT(*) FROM users u WHERE u.team_id = t.id);
#> plan t index PRIMARY
#> plan u ref ix_team (Using index)
#> + A teams IX
#> + A teams.PRIMARY X (1)
#> + A teams.PRIMARY X (2)
#> + A teams.PRIMARY X (3)
#> + A teams.PRIMARY X (5)
#> + A teams.PRIMARY X (8)
#> + A teams.PRIMARY X (supremum pseudo-record)
#> + A users IS
#> + A users.ix_team S (1, 1)
#> + A users.ix_team S (1, 2)
#> + A users.ix_team S (2, 4)
#> + A users.ix_team S (2, 9)
#> + A users.ix_team S (3, 13)
#> + A users.ix_team S (3, 7)
#> + A users.ix_team S (5, 12)
#> + A users.ix_team S (supremum pseudo-record)
#> + A users.ix_team S,GAP (2, 4)
#> + A users.ix_team S,GAP (3, 7)
#> + A users.ix_team S,GAP (5, 12)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X (1)
#> - A teams.PRIMARY X (2)
#> - A teams.PRIMARY X (3)
#> - A teams.PRIMARY X (5)
#> - A teams.PRIMARY X (8)
#> - A teams.PRIMARY X (supremum pseudo-record)
#> - A users IS
#> - A users.ix_team S (1, 1)
#> - A users.ix_team S (1, 2)
#> - A users.ix_team S (2, 4)
#> - A users.ix_team S (2, 9)
#> - A users.ix_team S (3, 13)
#> - A users.ix_team S (3, 7)
#> - A users.ix_team S (5, 12)
#> - A users.ix_team S (supremum pseudo-record)
#> - A users.ix_team S,GAP (2, 4)
#> - A users.ix_team S,GAP (3, 7)
#> - A users.ix_team S,GAP (5, 12)
BEGIN;
UPDATE teams t LEFT JOIN (SELECT team_id, COUNT(*) c FROM users GROUP BY team_id) x ON x.team_id = t.id SET t.size = COALESCE(x.c, 0);
#> plan t ALL
#> plan <derived2> ref <auto_key0>
#> plan users index ix_team (Using index)
#> + A teams IX
#> + A teams.PRIMARY X (1)
#> + A teams.PRIMARY X (2)
#> + A teams.PRIMARY X (3)
#> + A teams.PRIMARY X (5)
#> + A teams.PRIMARY X (8)
#> + A teams.PRIMARY X (supremum pseudo-record)
#> + A users IS
#> + A users.ix_team S (1, 1)
#> + A users.ix_team S (1, 2)
#> + A users.ix_team S (2, 4)
#> + A users.ix_team S (2, 9)
#> + A users.ix_team S (3, 13)
#> + A users.ix_team S (3, 7)
#> + A users.ix_team S (5, 12)
#> + A users.ix_team S (NULL, 5)
#> + A users.ix_team S (supremum pseudo-record)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X (1)
#> - A teams.PRIMARY X (2)
#> - A teams.PRIMARY X (3)
#> - A teams.PRIMARY X (5)
#> - A teams.PRIMARY X (8)
#> - A teams.PRIMARY X (supremum pseudo-record)
#> - A users IS
#> - A users.ix_team S (1, 1)
#> - A users.ix_team S (1, 2)
#> - A users.ix_team S (2, 4)
#> - A users.ix_team S (2, 9)
#> - A users.ix_team S (3, 13)
#> - A users.ix_team S (3, 7)
#> - A users.ix_team S (5, 12)
#> - A users.ix_team S (NULL, 5)
#> - A users.ix_team S (supremum pseudo-record)
BEGIN;
UPDATE users SET points = 0 WHERE id IN (SELECT id FROM (SELECT id FROM users WHERE team_id = 2 ORDER BY id LIMIT 1) AS __active_record_temp);
#> plan <subquery2> ALL
#> plan users eq_ref PRIMARY
#> plan <derived3> ALL
#> plan users ref ix_team (Using index)
#> + A users IS
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.ix_team S (2, 4)
ROLLBACK;
#> - A users IS
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.ix_team S (2, 4)
BEGIN;
UPDATE users SET points = 0 WHERE id IN (SELECT id FROM (SELECT DISTINCT users.id FROM users JOIN teams ON teams.id = users.team_id WHERE teams.title = 'blue') t);
#> plan <subquery2> ALL
#> plan users eq_ref PRIMARY
#> plan <derived3> ALL
#> plan teams ALL (Using where; Using temporary)
#> plan users ref ix_team (Using index)
#> + A teams IS
#> + A teams.PRIMARY S (1)
#> + A teams.PRIMARY S (2)
#> + A teams.PRIMARY S (3)
#> + A teams.PRIMARY S (5)
#> + A teams.PRIMARY S (8)
#> + A teams.PRIMARY S (supremum pseudo-record)
#> + A users IS
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.PRIMARY X,REC_NOT_GAP (9)
#> + A users.ix_team S (2, 4)
#> + A users.ix_team S (2, 9)
#> + A users.ix_team S,GAP (3, 7)
ROLLBACK;
#> - A teams IS
#> - A teams.PRIMARY S (1)
#> - A teams.PRIMARY S (2)
#> - A teams.PRIMARY S (3)
#> - A teams.PRIMARY S (5)
#> - A teams.PRIMARY S (8)
#> - A teams.PRIMARY S (supremum pseudo-record)
#> - A users IS
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.PRIMARY X,REC_NOT_GAP (9)
#> - A users.ix_team S (2, 4)
#> - A users.ix_team S (2, 9)
#> - A users.ix_team S,GAP (3, 7)
BEGIN;
UPDATE users SET points = 0 WHERE id IN (SELECT * FROM (SELECT id FROM users WHERE team_id = 2) t);
#> plan <subquery2> ALL
#> plan users eq_ref PRIMARY
#> plan <derived3> ALL
#> plan users ref ix_team (Using index)
#> + A users IS
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.PRIMARY X,REC_NOT_GAP (9)
#> + A users.ix_team S (2, 4)
#> + A users.ix_team S (2, 9)
#> + A users.ix_team S,GAP (3, 7)
ROLLBACK;
#> - A users IS
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.PRIMARY X,REC_NOT_GAP (9)
#> - A users.ix_team S (2, 4)
#> - A users.ix_team S (2, 9)
#> - A users.ix_team S,GAP (3, 7)
BEGIN;
UPDATE users SET points = 0 WHERE id = (SELECT id FROM (SELECT MIN(id) id FROM users WHERE team_id = 3) t);
#> plan users range PRIMARY (Using where)
#> plan <derived3> system
#> plan (Select tables optimized away)
#> + A users IS
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.ix_team S (3, 7)
ROLLBACK;
#> - A users IS
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.ix_team S (3, 7)
BEGIN;
UPDATE users SET points = 0 WHERE id IN (SELECT id FROM users WHERE team_id = 2);
#> error 1093
ROLLBACK;
BEGIN;
UPDATE users SET points = points + 1 WHERE id IN (SELECT user_id FROM orders WHERE state = 'open');
#> plan orders index ix_user_state (Using where; Using index; LooseScan)
#> plan users eq_ref PRIMARY
#> + A orders IS
#> + A orders.ix_user_state S (1, 'open', 20)
#> + A orders.ix_user_state S (1, 'paid', 10)
#> + A orders.ix_user_state S (12, 'sent', 90)
#> + A orders.ix_user_state S (13, 'paid', 100)
#> + A orders.ix_user_state S (2, 'paid', 30)
#> + A orders.ix_user_state S (4, 'void', 40)
#> + A orders.ix_user_state S (7, 'open', 50)
#> + A orders.ix_user_state S (7, 'paid', 60)
#> + A orders.ix_user_state S (7, 'paid', 70)
#> + A orders.ix_user_state S (9, 'open', 80)
#> + A orders.ix_user_state S (supremum pseudo-record)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.PRIMARY X,REC_NOT_GAP (9)
ROLLBACK;
#> - A orders IS
#> - A orders.ix_user_state S (1, 'open', 20)
#> - A orders.ix_user_state S (1, 'paid', 10)
#> - A orders.ix_user_state S (12, 'sent', 90)
#> - A orders.ix_user_state S (13, 'paid', 100)
#> - A orders.ix_user_state S (2, 'paid', 30)
#> - A orders.ix_user_state S (4, 'void', 40)
#> - A orders.ix_user_state S (7, 'open', 50)
#> - A orders.ix_user_state S (7, 'paid', 60)
#> - A orders.ix_user_state S (7, 'paid', 70)
#> - A orders.ix_user_state S (9, 'open', 80)
#> - A orders.ix_user_state S (supremum pseudo-record)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.PRIMARY X,REC_NOT_GAP (9)
BEGIN;
UPDATE users SET points = points + 1 WHERE id IN (SELECT user_id FROM orders GROUP BY user_id HAVING COUNT(*) > 1);
#> plan users ALL (Using where)
#> plan orders index ix_user_state (Using index)
#> + A orders IS
#> + A orders.ix_user_state S (1, 'open', 20)
#> + A orders.ix_user_state S (1, 'paid', 10)
#> + A orders.ix_user_state S (12, 'sent', 90)
#> + A orders.ix_user_state S (13, 'paid', 100)
#> + A orders.ix_user_state S (2, 'paid', 30)
#> + A orders.ix_user_state S (4, 'void', 40)
#> + A orders.ix_user_state S (7, 'open', 50)
#> + A orders.ix_user_state S (7, 'paid', 60)
#> + A orders.ix_user_state S (7, 'paid', 70)
#> + A orders.ix_user_state S (9, 'open', 80)
#> + A orders.ix_user_state S (supremum pseudo-record)
#> + A users IX
#> + A users.PRIMARY X (1)
#> + A users.PRIMARY X (12)
#> + A users.PRIMARY X (13)
#> + A users.PRIMARY X (2)
#> + A users.PRIMARY X (4)
#> + A users.PRIMARY X (5)
#> + A users.PRIMARY X (7)
#> + A users.PRIMARY X (9)
#> + A users.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A orders IS
#> - A orders.ix_user_state S (1, 'open', 20)
#> - A orders.ix_user_state S (1, 'paid', 10)
#> - A orders.ix_user_state S (12, 'sent', 90)
#> - A orders.ix_user_state S (13, 'paid', 100)
#> - A orders.ix_user_state S (2, 'paid', 30)
#> - A orders.ix_user_state S (4, 'void', 40)
#> - A orders.ix_user_state S (7, 'open', 50)
#> - A orders.ix_user_state S (7, 'paid', 60)
#> - A orders.ix_user_state S (7, 'paid', 70)
#> - A orders.ix_user_state S (9, 'open', 80)
#> - A orders.ix_user_state S (supremum pseudo-record)
#> - A users IX
#> - A users.PRIMARY X (1)
#> - A users.PRIMARY X (12)
#> - A users.PRIMARY X (13)
#> - A users.PRIMARY X (2)
#> - A users.PRIMARY X (4)
#> - A users.PRIMARY X (5)
#> - A users.PRIMARY X (7)
#> - A users.PRIMARY X (9)
#> - A users.PRIMARY X (supremum pseudo-record)
BEGIN;
UPDATE users SET status = 'banned' WHERE NOT EXISTS (SELECT 1 FROM orders WHERE orders.user_id = users.id);
#> plan users ALL
#> plan orders ref ix_user_state (Using where; Not exists; Using index)
#> + A orders IS
#> + A orders.ix_user_state S (1, 'open', 20)
#> + A orders.ix_user_state S (12, 'sent', 90)
#> + A orders.ix_user_state S (13, 'paid', 100)
#> + A orders.ix_user_state S (2, 'paid', 30)
#> + A orders.ix_user_state S (4, 'void', 40)
#> + A orders.ix_user_state S (7, 'open', 50)
#> + A orders.ix_user_state S (9, 'open', 80)
#> + A orders.ix_user_state S,GAP (7, 'open', 50)
#> + A users IX
#> + A users.PRIMARY X (1)
#> + A users.PRIMARY X (12)
#> + A users.PRIMARY X (13)
#> + A users.PRIMARY X (2)
#> + A users.PRIMARY X (4)
#> + A users.PRIMARY X (5)
#> + A users.PRIMARY X (7)
#> + A users.PRIMARY X (9)
#> + A users.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A orders IS
#> - A orders.ix_user_state S (1, 'open', 20)
#> - A orders.ix_user_state S (12, 'sent', 90)
#> - A orders.ix_user_state S (13, 'paid', 100)
#> - A orders.ix_user_state S (2, 'paid', 30)
#> - A orders.ix_user_state S (4, 'void', 40)
#> - A orders.ix_user_state S (7, 'open', 50)
#> - A orders.ix_user_state S (9, 'open', 80)
#> - A orders.ix_user_state S,GAP (7, 'open', 50)
#> - A users IX
#> - A users.PRIMARY X (1)
#> - A users.PRIMARY X (12)
#> - A users.PRIMARY X (13)
#> - A users.PRIMARY X (2)
#> - A users.PRIMARY X (4)
#> - A users.PRIMARY X (5)
#> - A users.PRIMARY X (7)
#> - A users.PRIMARY X (9)
#> - A users.PRIMARY X (supremum pseudo-record)
BEGIN;
UPDATE users SET status = 'banned' WHERE id NOT IN (SELECT user_id FROM orders);
#> plan users ALL
#> plan orders ref ix_user_state (Using where; Not exists; Using index)
#> + A orders IS
#> + A orders.ix_user_state S (1, 'open', 20)
#> + A orders.ix_user_state S (12, 'sent', 90)
#> + A orders.ix_user_state S (13, 'paid', 100)
#> + A orders.ix_user_state S (2, 'paid', 30)
#> + A orders.ix_user_state S (4, 'void', 40)
#> + A orders.ix_user_state S (7, 'open', 50)
#> + A orders.ix_user_state S (9, 'open', 80)
#> + A orders.ix_user_state S,GAP (7, 'open', 50)
#> + A users IX
#> + A users.PRIMARY X (1)
#> + A users.PRIMARY X (12)
#> + A users.PRIMARY X (13)
#> + A users.PRIMARY X (2)
#> + A users.PRIMARY X (4)
#> + A users.PRIMARY X (5)
#> + A users.PRIMARY X (7)
#> + A users.PRIMARY X (9)
#> + A users.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A orders IS
#> - A orders.ix_user_state S (1, 'open', 20)
#> - A orders.ix_user_state S (12, 'sent', 90)
#> - A orders.ix_user_state S (13, 'paid', 100)
#> - A orders.ix_user_state S (2, 'paid', 30)
#> - A orders.ix_user_state S (4, 'void', 40)
#> - A orders.ix_user_state S (7, 'open', 50)
#> - A orders.ix_user_state S (9, 'open', 80)
#> - A orders.ix_user_state S,GAP (7, 'open', 50)
#> - A users IX
#> - A users.PRIMARY X (1)
#> - A users.PRIMARY X (12)
#> - A users.PRIMARY X (13)
#> - A users.PRIMARY X (2)
#> - A users.PRIMARY X (4)
#> - A users.PRIMARY X (5)
#> - A users.PRIMARY X (7)
#> - A users.PRIMARY X (9)
#> - A users.PRIMARY X (supremum pseudo-record)
BEGIN;
UPDATE users u JOIN (SELECT 2 AS id, 5 AS p UNION ALL SELECT 7, 6 UNION ALL SELECT 8, 1) v ON v.id = u.id SET u.points = v.p;
#> plan <derived2> ALL
#> plan u eq_ref PRIMARY
#> plan (No tables used)
#> plan (No tables used)
#> plan (No tables used)
#> + A users IX
#> + A users.PRIMARY X,GAP (9)
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,GAP (9)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
UPDATE users u JOIN (VALUES ROW(2, 5), ROW(7, 6)) v (id, p) ON v.id = u.id SET u.points = v.p;
#> plan <derived2> ALL
#> plan u eq_ref PRIMARY
#> plan (No tables used)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
UPDATE users u JOIN JSON_TABLE('[{"id":2,"p":5},{"id":7,"p":6}]', '$[*]' COLUMNS (id INT PATH '$.id', p INT PATH '$.p')) v ON v.id = u.id SET u.points = v.p;
#> plan v ALL (Table function: json_table; Using temporary; Using where)
#> plan u eq_ref PRIMARY (Using where)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
UPDATE users a JOIN users b ON b.id = 7 SET a.points = b.points, b.points = a.points WHERE a.id = 2;
#> plan a const PRIMARY
#> plan b const PRIMARY
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
UPDATE users a JOIN users b ON a.team_id = b.team_id AND a.id < b.id SET a.points = 0;
#> plan a ALL (Using where)
#> plan b ref ix_team (Using where; Using index)
#> + A users IX
#> + A users.PRIMARY X (1)
#> + A users.PRIMARY X (12)
#> + A users.PRIMARY X (13)
#> + A users.PRIMARY X (2)
#> + A users.PRIMARY X (4)
#> + A users.PRIMARY X (5)
#> + A users.PRIMARY X (7)
#> + A users.PRIMARY X (9)
#> + A users.PRIMARY X (supremum pseudo-record)
#> + A users.ix_team S (1, 1)
#> + A users.ix_team S (1, 2)
#> + A users.ix_team S (2, 4)
#> + A users.ix_team S (2, 9)
#> + A users.ix_team S (3, 13)
#> + A users.ix_team S (3, 7)
#> + A users.ix_team S (5, 12)
#> + A users.ix_team S (supremum pseudo-record)
#> + A users.ix_team S,GAP (2, 4)
#> + A users.ix_team S,GAP (3, 7)
#> + A users.ix_team S,GAP (5, 12)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X (1)
#> - A users.PRIMARY X (12)
#> - A users.PRIMARY X (13)
#> - A users.PRIMARY X (2)
#> - A users.PRIMARY X (4)
#> - A users.PRIMARY X (5)
#> - A users.PRIMARY X (7)
#> - A users.PRIMARY X (9)
#> - A users.PRIMARY X (supremum pseudo-record)
#> - A users.ix_team S (1, 1)
#> - A users.ix_team S (1, 2)
#> - A users.ix_team S (2, 4)
#> - A users.ix_team S (2, 9)
#> - A users.ix_team S (3, 13)
#> - A users.ix_team S (3, 7)
#> - A users.ix_team S (5, 12)
#> - A users.ix_team S (supremum pseudo-record)
#> - A users.ix_team S,GAP (2, 4)
#> - A users.ix_team S,GAP (3, 7)
#> - A users.ix_team S,GAP (5, 12)
BEGIN;
UPDATE orders o JOIN users u ON u.id = o.user_id JOIN teams t ON t.id = u.team_id SET o.state = 'held' WHERE t.title = 'green';
#> plan t ALL (Using where)
#> plan u ref ix_team (Using index)
#> plan o ref ix_user_state
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (100)
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X (13, 'paid', 100)
#> + A orders.ix_user_state X (7, 'open', 50)
#> + A orders.ix_user_state X (7, 'paid', 60)
#> + A orders.ix_user_state X (7, 'paid', 70)
#> + A orders.ix_user_state X (supremum pseudo-record)
#> + A orders.ix_user_state X,GAP (13, 'held', 100)
#> + A orders.ix_user_state X,GAP (7, 'held', 50)
#> + A orders.ix_user_state X,GAP (7, 'held', 60)
#> + A orders.ix_user_state X,GAP (7, 'held', 70)
#> + A orders.ix_user_state X,GAP (9, 'open', 80)
#> + A teams IS
#> + A teams.PRIMARY S (1)
#> + A teams.PRIMARY S (2)
#> + A teams.PRIMARY S (3)
#> + A teams.PRIMARY S (5)
#> + A teams.PRIMARY S (8)
#> + A teams.PRIMARY S (supremum pseudo-record)
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (13)
#> + A users.PRIMARY S,REC_NOT_GAP (7)
#> + A users.ix_team S (3, 13)
#> + A users.ix_team S (3, 7)
#> + A users.ix_team S,GAP (5, 12)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (100)
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X (13, 'paid', 100)
#> - A orders.ix_user_state X (7, 'open', 50)
#> - A orders.ix_user_state X (7, 'paid', 60)
#> - A orders.ix_user_state X (7, 'paid', 70)
#> - A orders.ix_user_state X (supremum pseudo-record)
#> - A orders.ix_user_state X,GAP (13, 'held', 100)
#> - A orders.ix_user_state X,GAP (7, 'held', 50)
#> - A orders.ix_user_state X,GAP (7, 'held', 60)
#> - A orders.ix_user_state X,GAP (7, 'held', 70)
#> - A orders.ix_user_state X,GAP (9, 'open', 80)
#> - A teams IS
#> - A teams.PRIMARY S (1)
#> - A teams.PRIMARY S (2)
#> - A teams.PRIMARY S (3)
#> - A teams.PRIMARY S (5)
#> - A teams.PRIMARY S (8)
#> - A teams.PRIMARY S (supremum pseudo-record)
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (13)
#> - A users.PRIMARY S,REC_NOT_GAP (7)
#> - A users.ix_team S (3, 13)
#> - A users.ix_team S (3, 7)
#> - A users.ix_team S,GAP (5, 12)
BEGIN;
UPDATE orders SET total = (SELECT SUM(qty) FROM items WHERE order_id = orders.id) WHERE id = 30;
#> plan orders range PRIMARY (Using where)
#> plan items ref PRIMARY
#> + A items IS
#> + A items.PRIMARY S (30, 1)
#> + A items.PRIMARY S (30, 2)
#> + A items.PRIMARY S (30, 3)
#> + A items.PRIMARY S,GAP (50, 1)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
ROLLBACK;
#> - A items IS
#> - A items.PRIMARY S (30, 1)
#> - A items.PRIMARY S (30, 2)
#> - A items.PRIMARY S (30, 3)
#> - A items.PRIMARY S,GAP (50, 1)
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
BEGIN;
UPDATE orders SET state = 'x' WHERE user_id = (SELECT id FROM users WHERE email = 'ed@x.io');
#> plan orders range ix_user_state (Using where; Using temporary)
#> plan users const uk_email (Using index)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X (7, 'open', 50)
#> + A orders.ix_user_state X (7, 'paid', 60)
#> + A orders.ix_user_state X (7, 'paid', 70)
#> + A orders.ix_user_state X,GAP (7, 'x', 50)
#> + A orders.ix_user_state X,GAP (7, 'x', 60)
#> + A orders.ix_user_state X,GAP (7, 'x', 70)
#> + A orders.ix_user_state X,GAP (9, 'open', 80)
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (7)
#> + A users.uk_email S,REC_NOT_GAP ('ed@x.io', 7)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X (7, 'open', 50)
#> - A orders.ix_user_state X (7, 'paid', 60)
#> - A orders.ix_user_state X (7, 'paid', 70)
#> - A orders.ix_user_state X,GAP (7, 'x', 50)
#> - A orders.ix_user_state X,GAP (7, 'x', 60)
#> - A orders.ix_user_state X,GAP (7, 'x', 70)
#> - A orders.ix_user_state X,GAP (9, 'open', 80)
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (7)
#> - A users.uk_email S,REC_NOT_GAP ('ed@x.io', 7)
BEGIN;
UPDATE orders SET state = 'x' WHERE user_id = (SELECT id FROM users WHERE email = 'no@x.io');
#> plan (Impossible WHERE)
#> plan (no matching row in const table)
#> + A users IS
#> + A users.uk_email S (supremum pseudo-record)
ROLLBACK;
#> - A users IS
#> - A users.uk_email S (supremum pseudo-record)
BEGIN;
UPDATE orders SET state = 'x' WHERE user_id = (SELECT id FROM users WHERE team_id = 3 ORDER BY id LIMIT 1) ORDER BY id LIMIT 1;
#> plan orders range ix_user_state (Using where; Using filesort)
#> plan users ref ix_team (Using index)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X (7, 'open', 50)
#> + A orders.ix_user_state X (7, 'paid', 60)
#> + A orders.ix_user_state X (7, 'paid', 70)
#> + A orders.ix_user_state X,GAP (7, 'x', 50)
#> + A orders.ix_user_state X,GAP (9, 'open', 80)
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (7)
#> + A users.ix_team S (3, 7)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X (7, 'open', 50)
#> - A orders.ix_user_state X (7, 'paid', 60)
#> - A orders.ix_user_state X (7, 'paid', 70)
#> - A orders.ix_user_state X,GAP (7, 'x', 50)
#> - A orders.ix_user_state X,GAP (9, 'open', 80)
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (7)
#> - A users.ix_team S (3, 7)
BEGIN;
UPDATE orders SET state = 'x', id = LAST_INSERT_ID(id) WHERE state = 'open' ORDER BY placed LIMIT 1;
#> plan orders range ix_state_placed (Using where; Using temporary)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.ix_state_placed X ('open', 1036355, 20)
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (1)
SELECT LAST_INSERT_ID();
#> row ["20"]
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.ix_state_placed X ('open', 1036355, 20)
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (1)
BEGIN;
UPDATE orders SET state = 'x', id = (SELECT @picked := id) WHERE state = 'open' LIMIT 1;
#> plan orders range ix_state_placed (Using where; Using temporary)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.ix_state_placed X ('open', 1036355, 20)
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (1)
SELECT @picked;
#> row ["20"]
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.ix_state_placed X ('open', 1036355, 20)
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (1)
BEGIN;
SET @n = 0;
UPDATE items SET line = (@n := @n + 1) + 10 WHERE order_id = 30 ORDER BY line;
#> plan items range PRIMARY (Using where; Using temporary)
#> + A items IX
#> + A items.PRIMARY X (30, 1)
#> + A items.PRIMARY X (30, 2)
#> + A items.PRIMARY X (30, 3)
#> + A items.PRIMARY X,GAP (30, 11)
#> + A items.PRIMARY X,GAP (30, 12)
#> + A items.PRIMARY X,GAP (30, 13)
#> + A items.PRIMARY X,GAP (50, 1)
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X (30, 1)
#> - A items.PRIMARY X (30, 2)
#> - A items.PRIMARY X (30, 3)
#> - A items.PRIMARY X,GAP (30, 11)
#> - A items.PRIMARY X,GAP (30, 12)
#> - A items.PRIMARY X,GAP (30, 13)
#> - A items.PRIMARY X,GAP (50, 1)
BEGIN;
UPDATE items SET line = line + 1 WHERE order_id = 30 ORDER BY line DESC;
#> plan items range PRIMARY (Using where; Backward index scan; Using temporary)
#> + A items IX
#> + A items.PRIMARY X (20, 1)
#> + A items.PRIMARY X (30, 1)
#> + A items.PRIMARY X (30, 2)
#> + A items.PRIMARY X (30, 3)
#> + A items.PRIMARY X,GAP (30, 4)
#> + A items.PRIMARY X,GAP (50, 1)
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X (20, 1)
#> - A items.PRIMARY X (30, 1)
#> - A items.PRIMARY X (30, 2)
#> - A items.PRIMARY X (30, 3)
#> - A items.PRIMARY X,GAP (30, 4)
#> - A items.PRIMARY X,GAP (50, 1)
BEGIN;
UPDATE items SET line = line + 1 WHERE order_id = 30;
#> plan items range PRIMARY (Using where; Using temporary)
#> error 1062
#> + A items IX
#> + A items.PRIMARY X (30, 1)
#> + A items.PRIMARY X (30, 2)
#> + A items.PRIMARY X (30, 3)
#> + A items.PRIMARY X,GAP (50, 1)
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X (30, 1)
#> - A items.PRIMARY X (30, 2)
#> - A items.PRIMARY X (30, 3)
#> - A items.PRIMARY X,GAP (50, 1)
BEGIN;
UPDATE LOW_PRIORITY teams SET size = size WHERE id = 2;
#> plan teams range PRIMARY (Using where)
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
WITH big AS (SELECT user_id FROM orders WHERE total > 50) UPDATE users SET points = 9 WHERE id IN (SELECT user_id FROM big);
#> plan <subquery2> ALL
#> plan users eq_ref PRIMARY
#> plan <derived3> ALL
#> plan orders ALL (Using where)
#> + A orders IS
#> + A orders.PRIMARY S (10)
#> + A orders.PRIMARY S (100)
#> + A orders.PRIMARY S (20)
#> + A orders.PRIMARY S (30)
#> + A orders.PRIMARY S (40)
#> + A orders.PRIMARY S (50)
#> + A orders.PRIMARY S (60)
#> + A orders.PRIMARY S (70)
#> + A orders.PRIMARY S (80)
#> + A orders.PRIMARY S (90)
#> + A orders.PRIMARY S (supremum pseudo-record)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (12)
#> + A users.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A orders IS
#> - A orders.PRIMARY S (10)
#> - A orders.PRIMARY S (100)
#> - A orders.PRIMARY S (20)
#> - A orders.PRIMARY S (30)
#> - A orders.PRIMARY S (40)
#> - A orders.PRIMARY S (50)
#> - A orders.PRIMARY S (60)
#> - A orders.PRIMARY S (70)
#> - A orders.PRIMARY S (80)
#> - A orders.PRIMARY S (90)
#> - A orders.PRIMARY S (supremum pseudo-record)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (12)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
