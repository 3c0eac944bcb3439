#> Recorded on MySQL 9.7.4
CREATE TABLE acct (id INT PRIMARY KEY, owner VARCHAR(10) NOT NULL, bal INT NOT NULL, UNIQUE KEY uk_owner (owner));
INSERT INTO acct VALUES (1,'al',10),(3,'bo',20),(5,'cy',30),(8,'di',0);

-- session A
BEGIN;
SELECT * FROM acct WHERE id = 5 FOR UPDATE;
#> plan acct const PRIMARY
#> row ["5","cy","30"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (5)
-- session B
BEGIN;
SELECT * FROM acct WHERE id <= 4 FOR UPDATE SKIP LOCKED;
#> plan acct range PRIMARY (Using where)
#> row ["1","al","10"]
#> row ["3","bo","20"]
#> + B acct IX
#> + B acct.PRIMARY X (1)
#> + B acct.PRIMARY X (3)
#> + B acct.PRIMARY X,GAP (5)
ROLLBACK;
#> - B acct IX
#> - B acct.PRIMARY X (1)
#> - B acct.PRIMARY X (3)
#> - B acct.PRIMARY X,GAP (5)
BEGIN;
SELECT * FROM acct WHERE id BETWEEN 2 AND 5 FOR UPDATE SKIP LOCKED;
#> plan acct range PRIMARY (Using where)
#> row ["3","bo","20"]
#> + B acct IX
#> + B acct.PRIMARY X (3)
#> + B acct.PRIMARY X,GAP (8)
ROLLBACK;
#> - B acct IX
#> - B acct.PRIMARY X (3)
#> - B acct.PRIMARY X,GAP (8)
BEGIN;
SELECT * FROM acct WHERE id = 5 FOR UPDATE SKIP LOCKED;
#> plan acct const PRIMARY
#> + B acct IX
#> + B acct.PRIMARY X,GAP (8)
ROLLBACK;
#> - B acct IX
#> - B acct.PRIMARY X,GAP (8)
BEGIN;
SELECT * FROM acct WHERE owner <= 'cy' FOR UPDATE SKIP LOCKED;
#> plan acct range uk_owner (Using index condition)
#> row ["1","al","10"]
#> row ["3","bo","20"]
#> + B acct IX
#> + B acct.PRIMARY X,REC_NOT_GAP (1)
#> + B acct.PRIMARY X,REC_NOT_GAP (3)
#> + B acct.uk_owner X ('al', 1)
#> + B acct.uk_owner X ('bo', 3)
#> + B acct.uk_owner X ('cy', 5)
#> + B acct.uk_owner X ('di', 8)
ROLLBACK;
#> - B acct IX
#> - B acct.PRIMARY X,REC_NOT_GAP (1)
#> - B acct.PRIMARY X,REC_NOT_GAP (3)
#> - B acct.uk_owner X ('al', 1)
#> - B acct.uk_owner X ('bo', 3)
#> - B acct.uk_owner X ('cy', 5)
#> - B acct.uk_owner X ('di', 8)
BEGIN;
SELECT * FROM acct WHERE owner = 'cy' FOR UPDATE SKIP LOCKED;
#> plan acct const uk_owner
#> + B acct IX
#> + B acct.uk_owner X,GAP ('di', 8)
#> + B acct.uk_owner X,REC_NOT_GAP ('cy', 5)
