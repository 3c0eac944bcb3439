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
SELECT name, COUNT(*) FROM users GROUP BY team_id FOR UPDATE;
#> error 1055
ROLLBACK;
