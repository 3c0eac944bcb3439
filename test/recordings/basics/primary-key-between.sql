#> Recorded on MySQL 9.7.4
-- A primary key range whose two ends exist.
CREATE TABLE member (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, age INT NOT NULL, PRIMARY KEY (id));
CREATE INDEX idx_age ON member (age);
INSERT INTO member VALUES (1,'ash',10),(5,'birch',15),(7,'cedar',17);

-- session A
BEGIN;
UPDATE member SET name='x' WHERE id BETWEEN 1 AND 5;
#> plan member range PRIMARY (Using where)
#> + A member IX
#> + A member.PRIMARY X (5)
#> + A member.PRIMARY X,REC_NOT_GAP (1)
-- session B
BEGIN;
INSERT INTO member VALUES (6,'elm',20);
#> + B member IX
INSERT INTO member VALUES (3,'fir',21);
#> waits
#> + B member.PRIMARY X,GAP,INSERT_INTENTION (5) WAITING
