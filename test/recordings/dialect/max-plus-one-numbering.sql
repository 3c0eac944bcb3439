#> Recorded on MySQL 9.7.4
-- The next number in a series is taken with MAX under a lock, and the oldest of another series with MIN.
CREATE TABLE bill (id INT NOT NULL AUTO_INCREMENT PRIMARY KEY, series CHAR(1) NOT NULL, num INT NOT NULL, cents INT, UNIQUE KEY uq_series_num (series, num));
INSERT INTO bill (series, num, cents) VALUES ('A',1,10),('A',2,20),('B',1,30),('A',3,40),('B',2,50),('C',7,60),('C',8,70),('D',1,80),('D',2,90);

-- session A
BEGIN;
SELECT COALESCE(MAX(num), 0) + 1 FROM bill WHERE series = 'A' FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["4"]
#> + A bill IX
#> + A bill.PRIMARY X,REC_NOT_GAP (4)
#> + A bill.uq_series_num X ('A', 3, 4)
#> + A bill.uq_series_num X,GAP ('B', 1, 3)
INSERT INTO bill (series, num, cents) VALUES ('A', 4, 15);
#> + A bill.uq_series_num X,GAP ('A', 4, 10)
-- session B
BEGIN;
SELECT MIN(num) FROM bill WHERE series = 'D' FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["1"]
#> + B bill IX
#> + B bill.PRIMARY X,REC_NOT_GAP (8)
#> + B bill.uq_series_num X ('D', 1, 8)
SELECT COALESCE(MAX(num), 0) + 1 FROM bill WHERE series = 'A' FOR UPDATE;
#> plan (Select tables optimized away)
#> waits
#> + A bill.uq_series_num X,REC_NOT_GAP ('A', 4, 10)
#> + B bill.uq_series_num X ('A', 4, 10) WAITING
#> + B bill.uq_series_num X,GAP ('B', 1, 3)
