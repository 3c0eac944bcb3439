#> Recorded on MySQL 9.7.4
CREATE TABLE line (
  cart INT NOT NULL,
  pos INT NOT NULL,
  depot INT NOT NULL,
  bin INT NOT NULL,
  state VARCHAR(8) NOT NULL,
  due INT NOT NULL,
  qty INT NOT NULL,
  PRIMARY KEY (cart, pos),
  UNIQUE KEY uk_place (depot, bin),
  KEY idx_state_due (state, due DESC)
);
INSERT INTO line VALUES (2,10,40,6,'sent',10,0),(2,12,10,15,'sent',30,0),(3,4,40,9,'new',20,3),(3,6,50,18,'paid',15,3),(3,12,20,24,'sent',5,2),(4,4,20,6,'new',20,3),(4,6,40,12,'paid',10,1),(4,10,30,24,'sent',10,0);

-- session A
BEGIN;
SELECT * FROM line WHERE cart = 4 AND pos = 10 FOR SHARE;
#> plan line const PRIMARY
#> row ["4","10","30","24","sent","10","0"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (4, 10)
