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
INSERT INTO line VALUES (1,8,10,21,'new',5,4),(2,4,40,18,'sent',30,2),(2,6,40,9,'paid',20,1),(2,10,10,24,'new',25,4),(3,4,20,18,'new',20,0),(4,6,20,9,'sent',15,1),(4,8,20,15,'sent',25,4),(5,8,40,6,'paid',30,2);

-- session A
BEGIN;
SELECT * FROM line WHERE state = 'sent' AND due = 16 LOCK IN SHARE MODE;
#> plan line ref idx_state_due
#> + A line IS
#> + A line.idx_state_due S,GAP ('sent', 25, 4, 8)
