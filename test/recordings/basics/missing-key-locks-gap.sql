#> Recorded on MySQL 9.7.4
-- Updating a missing key locks the gap before the next record.
CREATE TABLE member (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, age INT NOT NULL, PRIMARY KEY (id));
CREATE INDEX idx_age ON member (age);
INSERT INTO member VALUES (1,'ash',10),(5,'birch',15),(7,'cedar',17);

-- session A
BEGIN;
UPDATE member SET name='x' WHERE id = 2;
#> plan member range PRIMARY (Using where)
#> + A member IX
#> + A member.PRIMARY X,GAP (5)
