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
INSERT INTO line VALUES (1,2,50,15,'paid',20,4),(1,6,10,18,'paid',25,0),(1,16,40,24,'new',5,4),(2,2,30,24,'sent',30,3),(2,8,20,21,'sent',20,1),(2,10,30,18,'paid',10,0),(2,12,10,3,'sent',15,2),(3,2,30,9,'paid',5,0),(3,6,30,6,'new',25,3),(3,8,40,9,'paid',10,1),(4,4,20,6,'new',15,3),(4,14,30,21,'sent',30,3),(5,8,20,12,'sent',15,2),(5,10,20,18,'sent',10,3),(5,12,10,24,'sent',30,0),(5,16,50,24,'sent',25,0);

-- session A
BEGIN;
SELECT * FROM line WHERE cart = 4 FOR UPDATE;
#> plan line ref PRIMARY
#> row ["4","4","20","6","new","15","3"]
#> row ["4","14","30","21","sent","30","3"]
#> + A line IX
#> + A line.PRIMARY X (4, 14)
#> + A line.PRIMARY X (4, 4)
#> + A line.PRIMARY X,GAP (5, 8)
