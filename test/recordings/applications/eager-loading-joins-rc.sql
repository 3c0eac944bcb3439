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
SELECT * FROM users u LEFT JOIN teams t ON t.id = u.team_id LEFT JOIN orders o ON o.user_id = u.id LEFT JOIN items i ON i.order_id = o.id WHERE u.id = 7 FOR UPDATE;
#> plan u const PRIMARY
#> plan t const PRIMARY
#> plan o ref ix_user_state
#> plan i ref PRIMARY
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null,"3","green","2","50","7","open","14.00","2024-03-05","{\"n\": 3, \"tags\": []}","50","1","B2","1"]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null,"3","green","2","60","7","paid","8.00","2024-03-09",null,null,null,null,null]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null,"3","green","2","70","7","paid","42.00","2024-04-02",null,"70","1","E5","2"]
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
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (3)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (7)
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
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (3)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
SELECT * FROM users u LEFT JOIN (orders o JOIN items i ON i.order_id = o.id) ON o.user_id = u.id WHERE u.id IN (1, 9) FOR UPDATE;
#> plan u range PRIMARY (Using where)
#> plan o ref ix_user_state
#> plan i ref PRIMARY
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null,"20","1","open","5.00","2024-02-03",null,"20","1","A1","2"]
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null,"10","1","paid","20.50","2024-02-01","{\"n\": 1, \"tags\": [\"a\", \"b\"]}","10","1","A1","1"]
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null,"10","1","paid","20.50","2024-02-01","{\"n\": 1, \"tags\": [\"a\", \"b\"]}","10","2","B2","3"]
#> row ["9","fy@x.io","2","Fy","new","1","2024-03-20 00:00:00.000000",null,null,null,null,null,null,null,null,null,null,null]
#> + A items IX
#> + A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (10, 2)
#> + A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.PRIMARY X,REC_NOT_GAP (80)
#> + A orders.ix_user_state X,REC_NOT_GAP (1, 'open', 20)
#> + A orders.ix_user_state X,REC_NOT_GAP (1, 'paid', 10)
#> + A orders.ix_user_state X,REC_NOT_GAP (9, 'open', 80)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (9)
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X,REC_NOT_GAP (10, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (10, 2)
#> - A items.PRIMARY X,REC_NOT_GAP (20, 1)
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.PRIMARY X,REC_NOT_GAP (80)
#> - A orders.ix_user_state X,REC_NOT_GAP (1, 'open', 20)
#> - A orders.ix_user_state X,REC_NOT_GAP (1, 'paid', 10)
#> - A orders.ix_user_state X,REC_NOT_GAP (9, 'open', 80)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (9)
BEGIN;
SELECT * FROM (SELECT * FROM users WHERE team_id = 3 LIMIT 1) u LEFT JOIN orders o ON o.user_id = u.id FOR UPDATE;
#> plan <derived2> system
#> plan o ref ix_user_state
#> plan users ref ix_team
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null,"50","7","open","14.00","2024-03-05","{\"n\": 3, \"tags\": []}"]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null,"60","7","paid","8.00","2024-03-09",null]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null,"70","7","paid","42.00","2024-04-02",null]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
BEGIN;
SELECT * FROM (SELECT * FROM users WHERE team_id = 3 LIMIT 2 FOR UPDATE) u LEFT JOIN orders o ON o.user_id = u.id ORDER BY u.id FOR UPDATE;
#> plan <derived2> ALL (Using filesort)
#> plan o ref ix_user_state
#> plan users ref ix_team
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null,"50","7","open","14.00","2024-03-05","{\"n\": 3, \"tags\": []}"]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null,"60","7","paid","8.00","2024-03-09",null]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null,"70","7","paid","42.00","2024-04-02",null]
#> row ["13","ha@x.io","3","Ha","active","2","2024-04-18 00:00:00.000000",null,"100","13","paid","7.75","2024-05-01",null]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (100)
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X,REC_NOT_GAP (13, 'paid', 100)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.ix_team X,REC_NOT_GAP (3, 13)
#> + A users.ix_team X,REC_NOT_GAP (3, 7)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (100)
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X,REC_NOT_GAP (13, 'paid', 100)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.ix_team X,REC_NOT_GAP (3, 13)
#> - A users.ix_team X,REC_NOT_GAP (3, 7)
BEGIN;
SELECT * FROM orders o RIGHT JOIN users u ON o.user_id = u.id WHERE u.email = 'di@x.io' FOR UPDATE;
#> plan u const uk_email
#> plan o ref ix_user_state
#> row [null,null,null,null,null,null,"5","di@x.io",null,null,"banned","3","2024-02-11 00:00:00.000000",null]
#> + A orders IX
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (5)
#> + A users.uk_email X,REC_NOT_GAP ('di@x.io', 5)
ROLLBACK;
#> - A orders IX
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (5)
#> - A users.uk_email X,REC_NOT_GAP ('di@x.io', 5)
BEGIN;
SELECT * FROM items JOIN stock USING (sku) WHERE order_id = 30 FOR UPDATE;
#> plan items ref PRIMARY
#> plan stock eq_ref PRIMARY
#> row ["C3","30","1","1","0","0"]
#> row ["D4","30","2","1","7","2"]
#> row ["A1","30","3","5","10","0"]
#> + A items IX
#> + A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> + A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> + A stock IX
#> + A stock.PRIMARY X,REC_NOT_GAP ('A1  ')
#> + A stock.PRIMARY X,REC_NOT_GAP ('C3  ')
#> + A stock.PRIMARY X,REC_NOT_GAP ('D4  ')
ROLLBACK;
#> - A items IX
#> - A items.PRIMARY X,REC_NOT_GAP (30, 1)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 2)
#> - A items.PRIMARY X,REC_NOT_GAP (30, 3)
#> - A stock IX
#> - A stock.PRIMARY X,REC_NOT_GAP ('A1  ')
#> - A stock.PRIMARY X,REC_NOT_GAP ('C3  ')
#> - A stock.PRIMARY X,REC_NOT_GAP ('D4  ')
BEGIN;
SELECT * FROM items NATURAL JOIN stock FOR SHARE;
#> plan stock ALL
#> plan items ref ix_sku (Using where)
#> + A items IS
#> + A stock IS
#> + A stock.PRIMARY S,REC_NOT_GAP ('A1  ')
#> + A stock.PRIMARY S,REC_NOT_GAP ('B2  ')
#> + A stock.PRIMARY S,REC_NOT_GAP ('C3  ')
#> + A stock.PRIMARY S,REC_NOT_GAP ('D4  ')
#> + A stock.PRIMARY S,REC_NOT_GAP ('F6  ')
ROLLBACK;
#> - A items IS
#> - A stock IS
#> - A stock.PRIMARY S,REC_NOT_GAP ('A1  ')
#> - A stock.PRIMARY S,REC_NOT_GAP ('B2  ')
#> - A stock.PRIMARY S,REC_NOT_GAP ('C3  ')
#> - A stock.PRIMARY S,REC_NOT_GAP ('D4  ')
#> - A stock.PRIMARY S,REC_NOT_GAP ('F6  ')
BEGIN;
SELECT * FROM orders o JOIN users u ON u.id = o.user_id WHERE o.state = 'open' ORDER BY o.placed LIMIT 1 FOR UPDATE OF o SKIP LOCKED FOR SHARE OF u;
#> plan o ref ix_state_placed
#> plan u eq_ref PRIMARY
#> row ["20","1","open","5.00","2024-02-03",null,"1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('open', 1036355, 20)
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (1)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('open', 1036355, 20)
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (1)
BEGIN;
SELECT * FROM orders o, users u WHERE u.id = o.user_id AND o.id = 50 FOR UPDATE;
#> plan o const PRIMARY
#> plan u const PRIMARY
#> row ["50","7","open","14.00","2024-03-05","{\"n\": 3, \"tags\": []}","7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
SELECT * FROM teams t CROSS JOIN stock s WHERE t.id = 2 AND s.qty > 5 FOR UPDATE;
#> plan t const PRIMARY
#> plan s ALL (Using where)
#> row ["2","blue","2","A1","10","0"]
#> row ["2","blue","2","D4","7","2"]
#> + A stock IX
#> + A stock.PRIMARY X,REC_NOT_GAP ('A1  ')
#> + A stock.PRIMARY X,REC_NOT_GAP ('D4  ')
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A stock IX
#> - A stock.PRIMARY X,REC_NOT_GAP ('A1  ')
#> - A stock.PRIMARY X,REC_NOT_GAP ('D4  ')
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
SELECT u.id, l.id FROM users u JOIN LATERAL (SELECT id FROM orders o WHERE o.user_id = u.id ORDER BY id DESC LIMIT 1 FOR UPDATE) l ON TRUE WHERE u.team_id = 3 FOR UPDATE;
#> plan u ref ix_team (Using index; Rematerialize (<derived2>))
#> plan <derived2> ALL
#> plan o ref ix_user_state (Using index; Using filesort)
#> row ["7","70"]
#> row ["13","100"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (100)
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X,REC_NOT_GAP (13, 'paid', 100)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.ix_team X,REC_NOT_GAP (3, 13)
#> + A users.ix_team X,REC_NOT_GAP (3, 7)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (100)
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X,REC_NOT_GAP (13, 'paid', 100)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.ix_team X,REC_NOT_GAP (3, 13)
#> - A users.ix_team X,REC_NOT_GAP (3, 7)
BEGIN;
SELECT u.id, (SELECT JSON_ARRAYAGG(o.id) FROM orders o WHERE o.user_id = u.id) FROM users u WHERE u.id = 7 FOR UPDATE;
#> plan u const PRIMARY (Using index)
#> plan o ref ix_user_state (Using index)
#> row ["7","[50, 60, 70]"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
SELECT u.id, (SELECT o.total FROM orders o WHERE o.user_id = u.id ORDER BY o.placed DESC LIMIT 1 FOR SHARE) FROM users u WHERE u.team_id = 1 FOR UPDATE;
#> plan u ref ix_team (Using index)
#> plan o ref ix_user_state (Using filesort)
#> row ["1","5.00"]
#> row ["2","99.99"]
#> + A orders IS
#> + A orders.PRIMARY S,REC_NOT_GAP (10)
#> + A orders.PRIMARY S,REC_NOT_GAP (20)
#> + A orders.PRIMARY S,REC_NOT_GAP (30)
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
#> - A orders.PRIMARY S,REC_NOT_GAP (10)
#> - A orders.PRIMARY S,REC_NOT_GAP (20)
#> - A orders.PRIMARY S,REC_NOT_GAP (30)
#> - A orders.ix_user_state S,REC_NOT_GAP (1, 'open', 20)
#> - A orders.ix_user_state S,REC_NOT_GAP (1, 'paid', 10)
#> - A orders.ix_user_state S,REC_NOT_GAP (2, 'paid', 30)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.ix_team X,REC_NOT_GAP (1, 1)
#> - A users.ix_team X,REC_NOT_GAP (1, 2)
BEGIN;
SELECT u.id, COUNT(o.id) FROM users u LEFT JOIN orders o ON o.user_id = u.id WHERE u.team_id = 3 GROUP BY u.id FOR UPDATE;
#> plan u ref ix_team (Using index)
#> plan o ref ix_user_state (Using index)
#> row ["7","3"]
#> row ["13","1"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (100)
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X,REC_NOT_GAP (13, 'paid', 100)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.ix_team X,REC_NOT_GAP (3, 13)
#> + A users.ix_team X,REC_NOT_GAP (3, 7)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (100)
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X,REC_NOT_GAP (13, 'paid', 100)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.ix_team X,REC_NOT_GAP (3, 13)
#> - A users.ix_team X,REC_NOT_GAP (3, 7)
BEGIN;
SELECT u.*, SUM(o.total) FROM users u JOIN orders o ON o.user_id = u.id GROUP BY u.id ORDER BY u.id LIMIT 2 FOR UPDATE;
#> plan u index PRIMARY
#> plan o ref ix_user_state
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null,"25.50"]
#> row ["2","bo@x.io","1","Bo","new","0","2024-01-09 00:00:00.000000",null,"99.99"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (10)
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.PRIMARY X,REC_NOT_GAP (30)
#> + A orders.PRIMARY X,REC_NOT_GAP (40)
#> + A orders.ix_user_state X,REC_NOT_GAP (1, 'open', 20)
#> + A orders.ix_user_state X,REC_NOT_GAP (1, 'paid', 10)
#> + A orders.ix_user_state X,REC_NOT_GAP (2, 'paid', 30)
#> + A orders.ix_user_state X,REC_NOT_GAP (4, 'void', 40)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (10)
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.PRIMARY X,REC_NOT_GAP (30)
#> - A orders.PRIMARY X,REC_NOT_GAP (40)
#> - A orders.ix_user_state X,REC_NOT_GAP (1, 'open', 20)
#> - A orders.ix_user_state X,REC_NOT_GAP (1, 'paid', 10)
#> - A orders.ix_user_state X,REC_NOT_GAP (2, 'paid', 30)
#> - A orders.ix_user_state X,REC_NOT_GAP (4, 'void', 40)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
SELECT a.id FROM orders a LEFT JOIN orders b ON b.user_id = a.user_id AND b.id > a.id WHERE b.id IS NULL AND a.user_id = 7 FOR UPDATE;
#> plan a ref ix_user_state (Using index)
#> plan b ref ix_user_state (Using where; Not exists; Using index)
#> row ["70"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
BEGIN;
SELECT * FROM users u WHERE EXISTS (SELECT * FROM orders o WHERE u.id = o.user_id AND o.state = 'open') AND u.deleted_at IS NULL FOR UPDATE;
#> plan u ALL (Using where)
#> plan o ref ix_user_state (Using index; FirstMatch(u))
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null]
#> row ["9","fy@x.io","2","Fy","new","1","2024-03-20 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (12)
#> + A users.PRIMARY X,REC_NOT_GAP (13)
#> + A users.PRIMARY X,REC_NOT_GAP (2)
#> + A users.PRIMARY X,REC_NOT_GAP (5)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
#> + A users.PRIMARY X,REC_NOT_GAP (9)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (12)
#> - A users.PRIMARY X,REC_NOT_GAP (13)
#> - A users.PRIMARY X,REC_NOT_GAP (2)
#> - A users.PRIMARY X,REC_NOT_GAP (5)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
#> - A users.PRIMARY X,REC_NOT_GAP (9)
BEGIN;
SELECT * FROM users u WHERE (SELECT COUNT(*) FROM orders o WHERE u.id = o.user_id) >= 2 FOR UPDATE;
#> plan u ALL (Using where)
#> plan o ref ix_user_state (Using index)
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> row ["7","ed@x.io","3","Ed","active","7","2024-03-02 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
#> + A users.PRIMARY X,REC_NOT_GAP (7)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
#> - A users.PRIMARY X,REC_NOT_GAP (7)
BEGIN;
SELECT * FROM users u WHERE (SELECT user_id FROM orders o WHERE o.user_id = u.id AND state = 'open' LIMIT 1) IS NOT NULL LIMIT 1 FOR UPDATE;
#> plan u ALL (Using where)
#> plan o ref ix_user_state (Using index)
#> row ["1","al@x.io","1","Al","active","10","2024-01-05 00:00:00.000000",null]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (1)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (1)
BEGIN;
SELECT * FROM orders WHERE id = (SELECT MAX(id) FROM orders) FOR UPDATE;
#> plan orders const PRIMARY
#> plan (Select tables optimized away)
#> row ["100","13","paid","7.75","2024-05-01",null]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (100)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (100)
BEGIN;
SELECT * FROM orders WHERE id = (SELECT id FROM orders WHERE state = 'open' ORDER BY placed LIMIT 1 FOR UPDATE SKIP LOCKED) FOR UPDATE;
#> plan orders const PRIMARY
#> plan orders ref ix_state_placed (Using index)
#> row ["20","1","open","5.00","2024-02-03",null]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('open', 1036355, 20)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('open', 1036355, 20)
BEGIN;
SELECT * FROM users u JOIN teams t ON t.id = u.team_id OR t.size = u.points WHERE u.id = 13 FOR UPDATE;
#> plan u const PRIMARY
#> plan t ALL (Using where)
#> row ["13","ha@x.io","3","Ha","active","2","2024-04-18 00:00:00.000000",null,"1","red","2"]
#> row ["13","ha@x.io","3","Ha","active","2","2024-04-18 00:00:00.000000",null,"2","blue","2"]
#> row ["13","ha@x.io","3","Ha","active","2","2024-04-18 00:00:00.000000",null,"3","green","2"]
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (1)
#> + A teams.PRIMARY X,REC_NOT_GAP (2)
#> + A teams.PRIMARY X,REC_NOT_GAP (3)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (13)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (1)
#> - A teams.PRIMARY X,REC_NOT_GAP (2)
#> - A teams.PRIMARY X,REC_NOT_GAP (3)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (13)
BEGIN;
SELECT * FROM teams t JOIN users u ON u.id BETWEEN t.id AND t.id + 1 WHERE t.title = 'grey' FOR UPDATE;
#> plan t ALL (Using where)
#> plan u ALL (Range checked for each record (index map: 0x1))
#> row ["5","grey","1","5","di@x.io",null,null,"banned","3","2024-02-11 00:00:00.000000",null]
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (5)
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (5)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (5)
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (5)
BEGIN;
WITH RECURSIVE chain AS (SELECT id, team_id FROM users WHERE id = 12 FOR UPDATE) SELECT * FROM chain;
#> plan users const PRIMARY
#> row ["12","5"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (12)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (12)
BEGIN;
WITH RECURSIVE chain AS (SELECT id, team_id FROM users WHERE id = 13 UNION SELECT u.id, u.team_id FROM chain c JOIN users u ON u.id = c.team_id + 1) UPDATE teams SET size = 0 WHERE id IN (SELECT team_id FROM chain);
#> plan teams ALL
#> plan <derived3> ref <auto_key1> (FirstMatch(teams))
#> plan users const PRIMARY
#> plan c ALL (Recursive)
#> plan u eq_ref PRIMARY (Using where)
#> plan <union3,4> ALL (Using temporary)
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (1)
#> + A teams.PRIMARY X,REC_NOT_GAP (2)
#> + A teams.PRIMARY X,REC_NOT_GAP (3)
#> + A teams.PRIMARY X,REC_NOT_GAP (5)
#> + A teams.PRIMARY X,REC_NOT_GAP (8)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (1)
#> - A teams.PRIMARY X,REC_NOT_GAP (2)
#> - A teams.PRIMARY X,REC_NOT_GAP (3)
#> - A teams.PRIMARY X,REC_NOT_GAP (5)
#> - A teams.PRIMARY X,REC_NOT_GAP (8)
BEGIN;
WITH RECURSIVE n (i) AS (SELECT 20 UNION ALL SELECT i + 1 FROM n WHERE i < 23) SELECT * FROM n LEFT JOIN orders o ON o.id = n.i FOR UPDATE;
#> plan <derived2> ALL
#> plan o eq_ref PRIMARY (Using where)
#> plan (No tables used)
#> plan n ALL (Recursive; Using where)
#> row ["20","20","1","open","5.00","2024-02-03",null]
#> row ["21",null,null,null,null,null,null]
#> row ["22",null,null,null,null,null,null]
#> row ["23",null,null,null,null,null,null]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (20)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (20)
BEGIN;
ROLLBACK;
BEGIN;
(SELECT id FROM users WHERE team_id = 2 FOR UPDATE) UNION ALL (SELECT id FROM teams FOR UPDATE) LIMIT 1;
#> plan users ref ix_team (Using index)
#> plan teams index PRIMARY (Using index)
#> row ["4"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.ix_team X,REC_NOT_GAP (2, 4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.ix_team X,REC_NOT_GAP (2, 4)
BEGIN;
(SELECT id FROM users WHERE team_id = 2 FOR UPDATE) UNION (SELECT id FROM teams FOR UPDATE) LIMIT 1;
#> plan users ref ix_team (Using index)
#> plan teams index PRIMARY (Using index)
#> plan <union1,2> ALL (Using temporary)
#> row ["4"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
#> + A users.ix_team X,REC_NOT_GAP (2, 4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
#> - A users.ix_team X,REC_NOT_GAP (2, 4)
BEGIN;
(SELECT id FROM users WHERE id < 5 FOR SHARE) EXCEPT (SELECT id FROM teams FOR SHARE);
#> plan users range PRIMARY (Using where; Using index)
#> plan teams index PRIMARY (Using index)
#> plan <except1,2> ALL (Using temporary)
#> row ["4"]
#> + A teams IS
#> + A teams.PRIMARY S,REC_NOT_GAP (1)
#> + A teams.PRIMARY S,REC_NOT_GAP (2)
#> + A teams.PRIMARY S,REC_NOT_GAP (3)
#> + A teams.PRIMARY S,REC_NOT_GAP (5)
#> + A teams.PRIMARY S,REC_NOT_GAP (8)
#> + A users IS
#> + A users.PRIMARY S,REC_NOT_GAP (1)
#> + A users.PRIMARY S,REC_NOT_GAP (2)
#> + A users.PRIMARY S,REC_NOT_GAP (4)
ROLLBACK;
#> - A teams IS
#> - A teams.PRIMARY S,REC_NOT_GAP (1)
#> - A teams.PRIMARY S,REC_NOT_GAP (2)
#> - A teams.PRIMARY S,REC_NOT_GAP (3)
#> - A teams.PRIMARY S,REC_NOT_GAP (5)
#> - A teams.PRIMARY S,REC_NOT_GAP (8)
#> - A users IS
#> - A users.PRIMARY S,REC_NOT_GAP (1)
#> - A users.PRIMARY S,REC_NOT_GAP (2)
#> - A users.PRIMARY S,REC_NOT_GAP (4)
BEGIN;
(SELECT * FROM users WHERE id = 4) FOR UPDATE;
#> plan users const PRIMARY
#> row ["4","cy@x.io","2","Cy","active","7","2024-02-01 00:00:00.000000","2024-03-01 00:00:00"]
#> + A users IX
#> + A users.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A users IX
#> - A users.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
TABLE teams ORDER BY id LIMIT 2 FOR UPDATE;
#> row ["1","red","2"]
#> row ["2","blue","2"]
#> + A teams IX
#> + A teams.PRIMARY X,REC_NOT_GAP (1)
#> + A teams.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A teams IX
#> - A teams.PRIMARY X,REC_NOT_GAP (1)
#> - A teams.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
SELECT id, RANK() OVER w, SUM(total) OVER w FROM orders WHERE user_id = 7 WINDOW w AS (ORDER BY total) LIMIT 1 FOR UPDATE;
#> plan orders ref ix_user_state (Using filesort)
#> row ["60","1","8.00"]
#> + A orders IX
#> + A orders.PRIMARY X,REC_NOT_GAP (50)
#> + A orders.PRIMARY X,REC_NOT_GAP (60)
#> + A orders.PRIMARY X,REC_NOT_GAP (70)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> + A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
ROLLBACK;
#> - A orders IX
#> - A orders.PRIMARY X,REC_NOT_GAP (50)
#> - A orders.PRIMARY X,REC_NOT_GAP (60)
#> - A orders.PRIMARY X,REC_NOT_GAP (70)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'open', 50)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 60)
#> - A orders.ix_user_state X,REC_NOT_GAP (7, 'paid', 70)
BEGIN;
SELECT id, ROW_NUMBER() OVER (ORDER BY id) FROM orders LIMIT 2 FOR UPDATE;
#> plan orders index ix_state_placed (Using index; Using filesort)
#> row ["10","1"]
#> row ["20","2"]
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
#> + A orders.ix_state_placed X,REC_NOT_GAP ('open', 1036355, 20)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('open', 1036389, 50)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('open', 1036420, 80)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036353, 10)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036359, 30)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036393, 60)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036418, 70)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036449, 100)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('sent', 1036436, 90)
#> + A orders.ix_state_placed X,REC_NOT_GAP ('void', 1036385, 40)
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
#> - A orders.ix_state_placed X,REC_NOT_GAP ('open', 1036355, 20)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('open', 1036389, 50)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('open', 1036420, 80)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036353, 10)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036359, 30)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036393, 60)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036418, 70)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('paid', 1036449, 100)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('sent', 1036436, 90)
#> - A orders.ix_state_placed X,REC_NOT_GAP ('void', 1036385, 40)
