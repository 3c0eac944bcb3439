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
  KEY idx_state_due (state, due)
);
INSERT INTO line VALUES (1,6,20,21,'sent',5,3),(1,8,40,24,'new',10,2),(1,10,50,9,'sent',30,2),(2,4,20,6,'paid',20,4),(2,8,50,6,'sent',5,0),(2,10,30,6,'sent',5,1),(3,4,20,9,'sent',10,1),(3,6,50,24,'new',25,4),(3,8,40,6,'new',10,4),(3,16,20,18,'new',5,0),(4,6,50,3,'new',10,1),(4,12,10,6,'sent',30,4),(4,14,30,12,'paid',25,2),(5,6,30,21,'paid',30,2),(5,12,30,3,'sent',20,4),(5,14,10,18,'paid',30,3);

-- session A
BEGIN;
SELECT * FROM line WHERE (cart, pos) IN ((2,4),(5,13)) FOR SHARE;
#> plan line range PRIMARY (Using where)
#> row ["2","4","20","6","paid","20","4"]
#> + A line IS
#> + A line.PRIMARY S,GAP (5, 14)
#> + A line.PRIMARY S,REC_NOT_GAP (2, 4)
