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
INSERT INTO line VALUES (3,10,40,24,'sent',5,3),(3,16,30,9,'new',10,2),(4,8,50,12,'paid',25,3),(4,10,20,3,'new',15,3),(4,12,10,3,'new',5,0),(4,16,30,6,'sent',5,0),(5,4,50,18,'new',25,4),(5,10,40,9,'new',30,4);

-- session A
BEGIN;
SELECT * FROM line WHERE (cart, pos) IN ((4,10),(5,10)) LOCK IN SHARE MODE;
#> plan line range PRIMARY (Using where)
#> row ["4","10","20","3","new","15","3"]
#> row ["5","10","40","9","new","30","4"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (4, 10)
#> + A line.PRIMARY S,REC_NOT_GAP (5, 10)
