#> Recorded on MySQL 9.7.4
CREATE TABLE acct (id INT PRIMARY KEY, owner VARCHAR(10) NOT NULL, bal INT NOT NULL, UNIQUE KEY uk_owner (owner));
INSERT INTO acct VALUES (1,'al',10),(3,'bo',20),(5,'cy',30),(8,'di',0);
CREATE TABLE log (id INT AUTO_INCREMENT PRIMARY KEY, acct_id INT, note VARCHAR(20), at TIMESTAMP NOT NULL DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP, KEY (acct_id));
INSERT INTO log (acct_id, note) VALUES (1,'a'),(3,'b'),(3,'c');
DELIMITER //
CREATE PROCEDURE pay(IN a INT, IN b INT, IN n INT) BEGIN DECLARE have INT; SELECT bal INTO have FROM acct WHERE id = a FOR UPDATE; IF have < n THEN SIGNAL SQLSTATE '45000'; END IF; UPDATE acct SET bal = bal - n WHERE id = a; UPDATE acct SET bal = bal + n WHERE id = b; END//
DELIMITER ;
CREATE FUNCTION bal_of(a INT) RETURNS INT READS SQL DATA RETURN (SELECT bal FROM acct WHERE id = a);
CREATE FUNCTION twice(a INT) RETURNS INT DETERMINISTIC RETURN a * 2;
DELIMITER //
CREATE FUNCTION next_no() RETURNS INT DETERMINISTIC BEGIN UPDATE acct SET bal = bal + 1 WHERE id = 8; RETURN 3; END//
DELIMITER ;
DELIMITER //
CREATE TRIGGER noted BEFORE INSERT ON log FOR EACH ROW BEGIN DECLARE o VARCHAR(10); SELECT owner INTO o FROM acct WHERE id = NEW.acct_id; IF (SELECT COUNT(*) FROM acct WHERE id > 5) > 0 THEN SET NEW.note = o; END IF; END//
DELIMITER ;

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
CALL pay(1, 5, 3);
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (1)
#> + A acct.PRIMARY X,REC_NOT_GAP (5)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (1)
#> - A acct.PRIMARY X,REC_NOT_GAP (5)
BEGIN;
CALL pay(8, 5, 3);
#> error 1644
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (8)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (8)
BEGIN;
SELECT bal_of(3);
#> row ["20"]
ROLLBACK;
BEGIN;
UPDATE log SET note = bal_of(acct_id) WHERE id = 2;
#> plan log range PRIMARY (Using where)
#> + A log IX
#> + A log.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A log IX
#> - A log.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
SELECT * FROM acct WHERE id = twice(4) FOR UPDATE;
#> plan acct eq_ref PRIMARY (Using where)
#> row ["8","di","0"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (8)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (8)
BEGIN;
SELECT id FROM log WHERE id = bal_of(8) + 1 FOR UPDATE;
#> plan log index acct_id (Using where; Using index)
#> row ["1"]
#> + A log IX
#> + A log.PRIMARY X,REC_NOT_GAP (1)
#> + A log.acct_id X,REC_NOT_GAP (1, 1)
ROLLBACK;
#> - A log IX
#> - A log.PRIMARY X,REC_NOT_GAP (1)
#> - A log.acct_id X,REC_NOT_GAP (1, 1)
BEGIN;
SELECT next_no();
#> row ["3"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (8)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (8)
BEGIN;
INSERT INTO log (acct_id) VALUES (5);
#> + A acct IS
#> + A acct.PRIMARY S,REC_NOT_GAP (8)
#> + A log IX
ROLLBACK;
#> - A acct IS
#> - A acct.PRIMARY S,REC_NOT_GAP (8)
#> - A log IX
