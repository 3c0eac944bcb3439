#> Recorded on MySQL 9.7.4
-- Two inserts of unrelated rows meet on the total that their trigger maintains.
CREATE TABLE fund (id INT NOT NULL PRIMARY KEY, raised INT NOT NULL);
CREATE TABLE pledge (id INT NOT NULL AUTO_INCREMENT PRIMARY KEY, fund_id INT NOT NULL, cents INT NOT NULL);
INSERT INTO fund VALUES (1,0),(2,0),(3,0);
CREATE TRIGGER pledge_added AFTER INSERT ON pledge FOR EACH ROW UPDATE fund SET raised = raised + NEW.cents WHERE id = NEW.fund_id;
CREATE TRIGGER pledge_removed AFTER DELETE ON pledge FOR EACH ROW UPDATE fund SET raised = raised - OLD.cents WHERE id = OLD.fund_id;
CREATE TRIGGER pledge_floor BEFORE INSERT ON pledge FOR EACH ROW SET NEW.cents = GREATEST(NEW.cents, 100);
INSERT INTO pledge (fund_id, cents) VALUES (1,500),(3,200);

-- session A
BEGIN;
INSERT INTO pledge (fund_id, cents) VALUES (2,40);
#> + A fund IX
#> + A fund.PRIMARY X,REC_NOT_GAP (2)
#> + A pledge IX
SELECT raised FROM fund WHERE id = 2;
#> plan fund const PRIMARY
#> row ["100"]
-- session B
BEGIN;
DELETE FROM pledge WHERE id = 1;
#> plan pledge range PRIMARY (Using where)
#> + B fund IX
#> + B fund.PRIMARY X,REC_NOT_GAP (1)
#> + B pledge IX
#> + B pledge.PRIMARY X,REC_NOT_GAP (1)
INSERT INTO pledge (fund_id, cents) VALUES (2,300);
#> waits
#> + B fund.PRIMARY X,REC_NOT_GAP (2) WAITING
