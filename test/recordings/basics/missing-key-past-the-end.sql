#> Recorded on MySQL 9.7.4
-- A missing key above the last record locks the supremum, so every larger insert waits.
CREATE TABLE member (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, age INT NOT NULL, PRIMARY KEY (id));
CREATE INDEX idx_age ON member (age);
INSERT INTO member VALUES (1,'ash',10),(5,'birch',15),(7,'cedar',17);

-- session A
BEGIN;
UPDATE member SET name='x' WHERE id = 100;
#> plan member range PRIMARY (Using where)
#> + A member IX
#> + A member.PRIMARY X (supremum pseudo-record)
-- session B
BEGIN;
INSERT INTO member VALUES (50,'elm',20);
#> waits
#> + B member IX
#> + B member.PRIMARY X,INSERT_INTENTION (supremum pseudo-record) WAITING
